apiVersion: v1
kind: Service
metadata:
  name: smart-shelf
spec:
  selector: { app.kubernetes.io/name: smart-shelf }
  ports:
    - { name: http, port: 80, targetPort: http }
