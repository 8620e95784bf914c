/** Whether movement `m` still counts: it is no reversal, and has not been reversed. */
export const STANDS = '(m.reverses_id IS NULL AND NOT EXISTS (SELECT FROM stock_movements WHERE reverses_id = m.id))';
