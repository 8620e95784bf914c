# Choose a storage class that does not share its disks with the database.
apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  name: smart-shelf-backups
spec:
  accessModes: [ReadWriteOnce]
  resources:
    requests: { storage: 20Gi }
