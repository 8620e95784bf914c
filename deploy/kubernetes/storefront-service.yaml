# No replica is ready while the database is down, yet each can still show the catalogue from its copy.
# Send only /api/v1/storefront and the images here. docs/deployment.md has the paths.
apiVersion: v1
kind: Service
metadata:
  name: smart-shelf-storefront
spec:
  publishNotReadyAddresses: true
  selector: { app.kubernetes.io/name: smart-shelf }
  ports:
    - { name: http, port: 80, targetPort: http }
