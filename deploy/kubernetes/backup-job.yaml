apiVersion: batch/v1
kind: CronJob
metadata:
  name: smart-shelf-backup
spec:
  schedule: 17 2 * * *
  concurrencyPolicy: Forbid
  jobTemplate:
    spec:
      backoffLimit: 2
      template:
        spec:
          restartPolicy: Never
          automountServiceAccountToken: false
          enableServiceLinks: false
          securityContext:
            runAsNonRoot: true
            runAsUser: 1000
            runAsGroup: 1000
            fsGroup: 1000
            seccompProfile: { type: RuntimeDefault }
          containers:
            - name: backup
              image: smart-shelf:0.1.0
              command: [node, dist/server/main.js, backup]
              envFrom:
                - configMapRef: { name: smart-shelf }
                - secretRef: { name: smart-shelf }
              env:
                - { name: BACKUP_DIR, value: /backups }
              volumeMounts:
                - { name: backups, mountPath: /backups }
              resources:
                requests: { cpu: 100m, memory: 192Mi }
                limits: { memory: 512Mi }
              securityContext:
                readOnlyRootFilesystem: true
                allowPrivilegeEscalation: false
                capabilities: { drop: [ALL] }
          volumes:
            - name: backups
              persistentVolumeClaim: { claimName: smart-shelf-backups }
