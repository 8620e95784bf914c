import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { SETTING_NAMES } from '../../src/common/config/settings.js';
import { useShop } from '../support/shop.js';
import { eventually } from '../support/wait.js';

const FOLDER = new URL('../../deploy/kubernetes/', import.meta.url);
const read = (file) => parse(readFileSync(new URL(file, FOLDER), 'utf8'));
const files = readdirSync(FOLDER).filter((file) => file !== 'kustomization.yaml');

const pod = read('deployment.yaml').spec.template;
const [container] = pod.spec.containers;
const podSettings = {
  ...read('settings.yaml').data,
  ...Object.fromEntries(container.env.map(({ name, valueFrom }) => [name, valueFrom.fieldRef.fieldPath])),
};
const shop = useShop({ ...podSettings, NODE_ENV: 'production' });

test.each(files)("%s fits Kubernetes' schema, and has no field that the schema lacks", async (file) => {
  const manifest = read(file);
  const { [manifest.kind]: Model } = await import(`kubernetes-models/${manifest.apiVersion}/${manifest.kind}`);
  const model = new Model(manifest);
  model.validate();
  expect(model.toJSON()).toEqual(manifest);
});

test('the manifests refer to each other rightly', () => {
  expect([...read('kustomization.yaml').resources, 'migration-job.yaml'].sort()).toEqual(files);
  expect([read('service.yaml').spec.selector, read('disruption-budget.yaml').spec.selector.matchLabels]).toEqual([
    pod.metadata.labels,
    pod.metadata.labels,
  ]);
  expect(read('migration-job.yaml').spec.template.spec.containers[0].image).toBe(container.image);
  expect(read('backup-job.yaml').spec.jobTemplate.spec.template.spec).toMatchObject({
    containers: [{ image: container.image }],
    volumes: [{ persistentVolumeClaim: { claimName: read('backup-volume.yaml').metadata.name } }],
  });
});

test("only the storefront's Service keeps replicas that are not ready", () => {
  const { spec } = read('service.yaml');
  expect(spec).not.toHaveProperty('publishNotReadyAddresses');
  expect(read('storefront-service.yaml').spec).toEqual({ ...spec, publishNotReadyAddresses: true });
});

test("with the pod's settings, the server answers its three probes and names the pod in its logs", async () => {
  expect(SETTING_NAMES).toEqual(expect.arrayContaining(Object.keys(podSettings)));
  for (const probe of [container.startupProbe, container.livenessProbe, container.readinessProbe]) {
    expect((await fetch(shop.server.url + probe.httpGet.path)).status).toBe(200);
  }
  await eventually(() =>
    expect(shop.server.logs.at(-1)).toMatchObject({
      namespace: 'metadata.namespace',
      pod: 'metadata.name',
      node: 'spec.nodeName',
    }),
  );
});
