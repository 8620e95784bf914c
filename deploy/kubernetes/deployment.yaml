apiVersion: apps/v1
kind: Deployment
metadata:
  name: smart-shelf
spec:
  # The autoscaler owns the number of replicas.
  strategy:
    rollingUpdate: { maxUnavailable: 0, maxSurge: 1 }
  selector:
    matchLabels: { app.kubernetes.io/name: smart-shelf }
  template:
    metadata:
      labels: { app.kubernetes.io/name: smart-shelf }
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      # 5 s with readiness failed, 25 s of draining and 8 s to close the database.
      terminationGracePeriodSeconds: 40
      securityContext:
        runAsNonRoot: true
        runAsUser: 1000
        runAsGroup: 1000
        fsGroup: 1000
        seccompProfile: { type: RuntimeDefault }
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: { app.kubernetes.io/name: smart-shelf }
      containers:
        - name: api
          image: smart-shelf:0.1.0
          ports:
            - { name: http, containerPort: 3000 }
          envFrom:
            - configMapRef: { name: smart-shelf }
            - secretRef: { name: smart-shelf }
          env:
            - name: K8S_NAMESPACE
              valueFrom: { fieldRef: { fieldPath: metadata.namespace } }
            - name: K8S_POD_NAME
              valueFrom: { fieldRef: { fieldPath: metadata.name } }
            - name: K8S_NODE_NAME
              valueFrom: { fieldRef: { fieldPath: spec.nodeName } }
          startupProbe:
            httpGet: { path: /health/live, port: http }
            periodSeconds: 1
            failureThreshold: 120
          livenessProbe:
            httpGet: { path: /health/live, port: http }
            periodSeconds: 10
            timeoutSeconds: 5
          readinessProbe:
            httpGet: { path: /health/ready, port: http }
            periodSeconds: 2
            timeoutSeconds: 3
            failureThreshold: 2
          resources:
            requests: { cpu: 500m, memory: 256Mi }
            limits: { memory: 768Mi }
          securityContext:
            readOnlyRootFilesystem: true
            allowPrivilegeEscalation: false
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: uploads, mountPath: /tmp }
            - { name: data, mountPath: /data }
      volumes:
        - name: uploads
          emptyDir: { sizeLimit: 2Gi }
        # Holds only the mail that is written when there is no SMTP_URL.
        - name: data
          emptyDir: { sizeLimit: 1Gi }
