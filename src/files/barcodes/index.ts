export { drawSymbol } from './draw-symbol.js';
export { type BarcodeSymbol, code128, symbolFor } from './symbols.js';
