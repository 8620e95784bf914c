# DATABASE_URL, APP_SECRET, ADMIN_PASSWORD, METRICS_TOKEN and the gateways' keys belong in the Secret "smart-shelf".
apiVersion: v1
kind: ConfigMap
metadata:
  name: smart-shelf
data:
  PUBLIC_URL: https://shop.example.com
  # Narrow this to the addresses of your ingress controller.
  TRUSTED_PROXIES: 10.0.0.0/8
  CURRENCY: USD
  TIME_ZONE: UTC
  DATABASE_POOL_SIZE: '10'
  # The CronJob makes a backup each night. The replicas report it when the last one is older than this.
  BACKUP_MAX_AGE_HOURS: '36'
