# Expects the scrape job to be named smart-shelf. docs/operations.md explains the metrics.
groups:
  - name: smart-shelf
    rules:
      - alert: SmartShelfDown
        expr: absent(up{job="smart-shelf"} == 1)
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: No replica can be scraped.
          description: Check the processes, and that the scrape sends METRICS_TOKEN.

      - alert: SmartShelfDatabaseDown
        expr: smart_shelf_db_up == 0
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: '{{ $labels.instance }} cannot reach PostgreSQL.'
          description: Requests get 503. The server recovers by itself once the database answers.

      - alert: SmartShelfServerErrors
        expr: |
          sum(rate(smart_shelf_http_request_duration_seconds_count{route=~"/api/.*", status=~"5.."}[5m]))
            / sum(rate(smart_shelf_http_request_duration_seconds_count{route=~"/api/.*"}[5m])) > 0.02
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: '{{ $value | humanizePercentage }} of requests fail on the server.'
          description: The log lines at warn and error have the causes.

      - alert: SmartShelfSlowRequests
        expr: |
          histogram_quantile(0.95,
            sum by (le) (rate(smart_shelf_http_request_duration_seconds_bucket{route=~"/api/.*"}[5m]))) > 1
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: The 95th percentile of requests is {{ $value | humanizeDuration }}.
          description: See GET /api/v1/system/operations, and "Slow query" in the logs.

      - alert: SmartShelfPoolExhausted
        expr: min_over_time(smart_shelf_db_pool_connections{state="waiting"}[5m]) > 5
        labels: { severity: warning }
        annotations:
          summary: Queries on {{ $labels.instance }} keep waiting for a connection.
          description: Look for slow queries and held locks before raising DATABASE_POOL_SIZE.

      # An open breaker turns half-open by itself and stays so until the next call, which is no sign of trouble.
      - alert: SmartShelfBreakerOpen
        expr: max by (dependency) (max_over_time(smart_shelf_breaker_state{state="open"}[5m])) == 1
        for: 7m
        labels: { severity: warning }
        annotations:
          summary: Calls to {{ $labels.dependency }} keep failing.
          description: The log lines with that dependency have each attempt's error.

      - alert: SmartShelfJobsLate
        expr: max by (queue) (smart_shelf_job_delay_seconds) > 300
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: Jobs in {{ $labels.queue }} have waited {{ $value | humanizeDuration }}.
          description: See GET /api/v1/system/status.

      - alert: SmartShelfJobsFailed
        expr: max by (queue) (smart_shelf_jobs{state="failed"}) > 0
        labels: { severity: warning }
        annotations:
          summary: '{{ $value }} jobs in {{ $labels.queue }} have used up their retries.'
          description: Fix the cause, then run them again from GET /api/v1/system/failed-jobs.

      - alert: SmartShelfUnsettledPayments
        expr: max(smart_shelf_unsettled_payments) > 0
        labels: { severity: critical }
        annotations:
          summary: '{{ $value }} charges or refunds are stuck.'
          description: Compare GET /api/v1/unsettled-payments with the gateway's dashboard.

      - alert: SmartShelfPaymentMismatches
        expr: max(smart_shelf_payment_mismatches) > 0
        labels: { severity: critical }
        annotations:
          summary: "A gateway's books differ from ours in {{ $value }} places."
          description: GET /api/v1/payment-mismatches says what to do about each.

      - alert: SmartShelfPaymentsFailing
        expr: |
          sum(increase(smart_shelf_events_total{type="payment_failed"}[15m]))
            / sum(increase(smart_shelf_events_total{type=~"payment_(failed|completed)"}[15m])) > 0.5
          and sum(increase(smart_shelf_events_total{type="payment_failed"}[15m])) >= 10
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: '{{ $value | humanizePercentage }} of payments fail.'
          description: The payment_failed log lines have the codes.

      - alert: SmartShelfBackupOverdue
        expr: max(smart_shelf_backup_overdue) > 0
        for: 30m
        labels: { severity: warning }
        annotations:
          summary: The last backup is too old, or has failed.
          description: GET /api/v1/system/status says why.

      - alert: SmartShelfEventLoopBlocked
        expr: nodejs_eventloop_lag_p99_seconds{job="smart-shelf"} > 0.5
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.instance }} is short of CPU.'
          description: Add a replica, or raise its CPU limit.

      - alert: SmartShelfRestarting
        expr: changes(process_start_time_seconds{job="smart-shelf"}[30m]) > 2
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.instance }} keeps restarting.'
          description: Look for a log line at fatal, or a kill for lack of memory.

      - alert: SmartShelfLogsDropped
        expr: increase(smart_shelf_log_lines_dropped_total[10m]) > 0
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.instance }} drops lines meant for LOG_ENDPOINT.'
          description: Its standard output still has them.
