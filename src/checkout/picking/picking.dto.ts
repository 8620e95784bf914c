import { type Format, FormatField, PDF_FILES } from '../../common/http/index.js';
import { Field } from '../../common/validation/index.js';

export class PickListQuery {
  @Field.id({ optional: true, description: 'Only what the order holds at this location.' })
  location_id?: string;

  @FormatField(PDF_FILES)
  format?: Format;
}

export class PackingSlipQuery {
  @Field.id({
    optional: true,
    description: 'The shipment. By default it is what is about to ship, or all that has shipped once nothing is left.',
  })
  fulfillment_id?: string;

  @FormatField(PDF_FILES)
  format?: Format;
}
