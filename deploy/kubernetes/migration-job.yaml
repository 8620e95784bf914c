# Run it with the new image before an upgrade, so that a long or failing migration never holds up a rollout.
apiVersion: batch/v1
kind: Job
metadata:
  name: smart-shelf-migrate
spec:
  backoffLimit: 2
  ttlSecondsAfterFinished: 600
  template:
    spec:
      restartPolicy: Never
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 1000
        runAsGroup: 1000
        seccompProfile: { type: RuntimeDefault }
      containers:
        - name: migrate
          image: smart-shelf:0.1.0
          command: [node, dist/server/main.js, migrate]
          envFrom:
            - configMapRef: { name: smart-shelf }
            - secretRef: { name: smart-shelf }
          resources:
            requests: { cpu: 100m, memory: 192Mi }
            limits: { memory: 512Mi }
          securityContext:
            readOnlyRootFilesystem: true
            allowPrivilegeEscalation: false
            capabilities: { drop: [ALL] }
