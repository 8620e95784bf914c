apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: smart-shelf
spec:
  maxUnavailable: 1
  selector:
    matchLabels: { app.kubernetes.io/name: smart-shelf }
