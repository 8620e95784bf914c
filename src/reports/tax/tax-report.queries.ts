import { sql } from '../../common/database/index.js';
import type { ReportedRateDto, TaxReportDto } from './tax-report.dto.js';

type Period = Pick<TaxReportDto, 'from' | 'to'>;

const DOCUMENTS = `(SELECT CASE kind WHEN 'invoice' THEN 1 ELSE -1 END AS sign, taxes, untaxed, tax, total
  FROM invoices WHERE created_at BETWEEN $from AND $to) document`;

export const TAX_BY_RATE = sql<Period, ReportedRateDto>(`
  SELECT name, percent, category, sum(sign * net) AS net, sum(sign * amount) AS tax
  FROM ${DOCUMENTS}, jsonb_to_recordset(taxes) AS rate(name text, percent numeric, category text, net bigint, amount bigint)
  GROUP BY name, percent, category ORDER BY percent DESC, name, category`);

export const TAX_TOTALS = sql<Period, Pick<TaxReportDto, 'untaxed' | 'net' | 'tax' | 'total'>>(`
  SELECT coalesce(sum(sign * untaxed), 0) AS untaxed, coalesce(sum(sign * (total - tax)), 0) AS net,
    coalesce(sum(sign * tax), 0) AS tax, coalesce(sum(sign * total), 0) AS total
  FROM ${DOCUMENTS}`);
