# Create the Secret first, then: kubectl apply -k deploy/kubernetes
# docs/deployment.md has the steps. The migration job is applied on its own, before an upgrade.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - settings.yaml
  - deployment.yaml
  - service.yaml
  - storefront-service.yaml
  - autoscaler.yaml
  - disruption-budget.yaml
  - backup-volume.yaml
  - backup-job.yaml
