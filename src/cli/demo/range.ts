import type { Shape } from './pictures.js';

export type Article = [name: string, price: number, shape: Shape, hue: number, more?: object];

/** A category, with the one supplier that fills it. */
export interface Aisle {
  department: 'Grocery' | 'Homeware' | 'Clothing';
  name: string;
  skuPrefix: string;
  description: string;
  supplier: { name: string; leadTimeDays: number };
  packSize: number;
  /** How often its articles are bought, against those of other aisles. At 0 they sell only where the story says. */
  demand: number;
  /** Set where the articles track lots. */
  shelfLifeDays?: number;
  /** Its articles are counted in grams, while prices and `packSize` are by the kilo. */
  isWeighed?: true;
  /** The best seller comes first. */
  articles: Article[];
}

const mugIn = (colour: string): object => ({ family: 'enamel-mug', options: { colour } });
const towelIn = (colour: string): object => ({ family: 'linen-tea-towel', options: { colour } });

const shirtsIn = (colour: string, hue: number): Article[] =>
  ['S', 'M', 'L'].map((size) => [
    'Cotton T-shirt',
    2000,
    'shirt',
    hue,
    { family: 'cotton-t-shirt', options: { size, colour } },
  ]);

export const AISLES: Aisle[] = [
  {
    department: 'Grocery',
    name: 'Dairy and chilled',
    skuPrefix: 'CHL',
    description: 'Keep refrigerated.',
    supplier: { name: 'Valley Dairy Cooperative', leadTimeDays: 2 },
    packSize: 6,
    demand: 4,
    shelfLifeDays: 24,
    articles: [
      ['Whole milk, 1 l', 229, 'bottle', 205],
      ['Oat drink, 1 l', 349, 'bottle', 40],
      ['Greek yoghurt, 500 g', 429, 'jar', 220],
      ['Salted butter, 250 g', 499, 'bar', 50],
      ['Mature cheddar, 200 g', 679, 'bar', 32],
      ['Crème fraîche, 200 g', 319, 'jar', 190],
      ['Basil pesto, 180 g', 549, 'jar', 110],
      ['Plain kefir, 500 ml', 389, 'bottle', 170],
    ],
  },
  {
    department: 'Grocery',
    name: 'Pantry',
    skuPrefix: 'PAN',
    description: 'Store in a cool, dry place.',
    supplier: { name: 'Millstone Wholefoods', leadTimeDays: 4 },
    packSize: 12,
    demand: 3,
    articles: [
      ['Extra virgin olive oil, 500 ml', 1290, 'bottle', 75],
      ['Bronze-cut spaghetti, 500 g', 349, 'packet', 45],
      ['Chopped tomatoes, 400 g', 189, 'jar', 5],
      ['Wildflower honey, 340 g', 899, 'jar', 38],
      ['Basmati rice, 1 kg', 529, 'packet', 215],
      ['Rolled oats, 750 g', 379, 'packet', 30],
      ['Raspberry jam, 320 g', 549, 'jar', 340],
      ['Crunchy peanut butter, 280 g', 479, 'jar', 25],
      ['Balsamic vinegar, 250 ml', 949, 'bottle', 310],
      ['Sea salt flakes, 250 g', 449, 'packet', 195],
      ['Red lentils, 500 g', 299, 'packet', 15],
      ['Strong bread flour, 1.5 kg', 419, 'packet', 55],
      ['Dark chocolate 70%, 100 g', 399, 'bar', 20],
      ['Smoked paprika, 75 g', 369, 'jar', 10],
    ],
  },
  {
    department: 'Grocery',
    name: 'Coffee and tea',
    skuPrefix: 'COF',
    description: 'Packed in small batches. Reseal after opening.',
    supplier: { name: 'Harbour Roastery', leadTimeDays: 3 },
    packSize: 6,
    demand: 3,
    articles: [
      ['House espresso beans, 250 g', 1150, 'packet', 22],
      ['Ethiopian filter coffee, 250 g', 1390, 'packet', 350],
      ['Breakfast tea, 80 bags', 599, 'packet', 225],
      ['Decaf ground coffee, 250 g', 1190, 'packet', 180],
      ['Bergamot black tea, 125 g', 749, 'jar', 260],
      ['Sencha green tea, 100 g', 899, 'jar', 120],
      ['Peppermint tea, 20 bags', 429, 'packet', 155],
      ['Drinking chocolate, 300 g', 799, 'jar', 18],
      ['Paper filters, 100', 549, 'packet', 42],
      ['Spiced winter blend, 250 g', 1290, 'packet', 0, { status: 'draft', reorderPoint: null }],
    ],
  },
  {
    department: 'Homeware',
    name: 'Kitchen and table',
    skuPrefix: 'KIT',
    description: 'Made for daily use. Wash by hand.',
    supplier: { name: 'Northern Enamelware', leadTimeDays: 10 },
    packSize: 4,
    demand: 1,
    articles: [
      ['Enamel mug, blue', 1400, 'mug', 215, mugIn('blue')],
      ['Enamel mug, red', 1400, 'mug', 0, mugIn('red')],
      ['Enamel mug, green', 1400, 'mug', 140, mugIn('green')],
      ['Stoneware dinner plate', 1800, 'plate', 200],
      ['Stoneware side plate', 1200, 'plate', 30],
      ['Pasta bowl', 1650, 'plate', 160],
      ['Oak chopping board', 3900, 'board', 32],
      ['Walnut serving board', 4600, 'board', 18],
      ['Glass storage jar, 1 l', 950, 'jar', 185],
      ['Steel water bottle, 750 ml', 2600, 'bottle', 230],
      ['Milk jug, 500 ml', 1900, 'mug', 50],
      ['Oil pourer', 1750, 'bottle', 90],
      ['Butter dish', 2200, 'bar', 48],
      ['Espresso cup', 850, 'mug', 280, { status: 'discontinued', reorderPoint: null }],
    ],
  },
  {
    department: 'Homeware',
    name: 'Linen and care',
    skuPrefix: 'LIN',
    description: 'From natural materials, in plastic-free wrapping.',
    supplier: { name: 'Flax & Tallow Supply', leadTimeDays: 6 },
    packSize: 6,
    demand: 1,
    articles: [
      ['Washing-up liquid, 500 ml', 499, 'bottle', 130],
      ['Lavender soap bar', 550, 'bar', 270],
      ['Linen tea towel, slate', 1250, 'cloth', 215, towelIn('slate')],
      ['Linen tea towel, ochre', 1250, 'cloth', 42, towelIn('ochre')],
      ['Beeswax candle', 1600, 'jar', 46],
      ['Cedar soy candle', 2200, 'jar', 150],
      ['Dish brush', 650, 'board', 36],
      ['Cotton dishcloths, 3', 890, 'cloth', 180],
      ['Hand wash, 300 ml', 990, 'bottle', 330],
      ['Laundry powder, 1 kg', 1150, 'packet', 200],
      ['Linen napkins, 4', 2800, 'cloth', 10],
      ['Canvas apron', 3400, 'cloth', 100],
      ['Beeswax wraps, 3', 1500, 'cloth', 55],
      ['Wool throw', 7900, 'cloth', 345],
    ],
  },
  {
    department: 'Grocery',
    name: 'Loose goods',
    skuPrefix: 'LSE',
    description: 'Weighed at the counter.',
    supplier: { name: 'Orchard Growers', leadTimeDays: 2 },
    packSize: 5,
    demand: 1,
    isWeighed: true,
    articles: [
      ['Apples', 420, 'fruit', 5],
      ['Walnuts', 1890, 'fruit', 30],
    ],
  },
  {
    department: 'Clothing',
    name: 'T-shirts',
    skuPrefix: 'TEE',
    description: 'Organic cotton. Wash at 30 degrees.',
    supplier: { name: 'Loom & Bobbin', leadTimeDays: 7 },
    packSize: 5,
    demand: 1,
    articles: [...shirtsIn('navy', 220), ...shirtsIn('rust', 15)],
  },
  {
    department: 'Homeware',
    name: 'Appliances and cookware',
    skuPrefix: 'APP',
    description: 'Guaranteed for two years.',
    supplier: { name: 'Foundry Kitchen Works', leadTimeDays: 12 },
    packSize: 4,
    demand: 0,
    articles: [
      ['Electric coffee grinder', 8900, 'jar', 210, { tracksSerials: true }],
      ['Electric kettle', 5900, 'mug', 190, { tracksSerials: true }],
      ['Cast iron casserole', 4900, 'pot', 12],
    ],
  },
];
