apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: smart-shelf
spec:
  scaleTargetRef: { apiVersion: apps/v1, kind: Deployment, name: smart-shelf }
  minReplicas: 2
  # Six replicas and one of surge take 77 of PostgreSQL's usual 100 connections.
  maxReplicas: 6
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: { type: Utilization, averageUtilization: 80 }
