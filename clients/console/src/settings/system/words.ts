import { humanise } from '../../kit';

const CHECKS: Record<string, string> = {
  migrations: 'Database upgrades',
  jobs: 'Background work',
  disk: 'Disk space',
  gateways: 'Card payments',
  mail: 'Email',
  setUp: 'Server settings',
  externalApi: 'Watched outside service',
};

const SERVICES: Record<string, string> = {
  mail: 'Email',
  sms: 'Text messages',
  'log-endpoint': 'Log collector',
};

const TASKS: Record<string, string> = {
  'send-mail': 'Sending email',
  'send-link': 'Sending sign-in links',
  'send-receipt': 'Emailing order receipts',
  'send-till-receipt': 'Emailing till receipts',
  'issue-invoices': 'Issuing invoices',
  import: 'Importing spreadsheets',
  'void-hold': 'Freeing money held on cards',
  'deliver-webhook': 'Sending webhooks',
  'retry-webhook': 'Sending webhooks again',
  'erase-from-deliveries': 'Erasing customers from webhook records',
};

export const checkName = (check: string): string => CHECKS[check] ?? humanise(check);
export const serviceName = (service: string): string => SERVICES[service] ?? humanise(service);
export const taskName = (queue: string): string => TASKS[queue] ?? humanise(queue);
