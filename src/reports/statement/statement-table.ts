import type { Table } from '../../files/spreadsheets/index.js';
import { type StatementRow, statementRows } from './statement-rows.js';
import type { StatementDto } from './statements.dto.js';

export function statementTable(name: string, statement: StatementDto): Table<StatementRow> {
  return {
    name,
    title: 'Statement',
    rows: statementRows(statement),
    columns: [
      { header: 'Time', type: 'time', value: (row) => row.createdAt },
      { header: 'Entry', type: 'text', width: 30, value: (row) => row.label },
      { header: 'Order', type: 'integer', value: (row) => row.orderNumber },
      { header: 'Document', type: 'text', value: (row) => row.documentNumber },
      { header: 'Amount', type: 'money', value: (row) => row.amount },
      { header: 'Balance', type: 'money', value: (row) => row.balance },
      { header: 'Credit limit', type: 'money', value: (row) => row.creditLimit },
    ],
  };
}
