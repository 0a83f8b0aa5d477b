// Whether a WebAssembly module keeps to what the oldest browsers can compile.

import binaryen from 'binaryen';
import { lacking } from './support.js';

// Binaryen's name for each feature. One that is not listed is refused.
const features = {
  BulkMemory: 'webassembly.bulk-memory-operations',
  BulkMemoryOpt: 'webassembly.bulk-memory-operations',
  CallIndirectOverlong: 'webassembly.reference-types',
  ExtendedConst: 'webassembly.extended-constant-expressions',
  Multivalue: 'webassembly.multi-value',
  MutableGlobals: 'webassembly.api.Global',
  NontrappingFPToInt: 'webassembly.non-trapping-float-to-int-conversions',
  ReferenceTypes: 'webassembly.reference-types',
  RelaxedSIMD: 'webassembly.relaxed-SIMD',
  SignExt: 'webassembly.sign-extension-operations',
  SIMD128: 'webassembly.fixed-width-SIMD',
  TailCall: 'webassembly.tail-calls',
};

/** If not, Binaryen prints the instruction and the feature that it needs. */
export function suitsOldestBrowsers(bytes) {
  const module = binaryen.readBinary(bytes);
  const usable = Object.keys(features).filter((name) => lacking(features[name]).length === 0);
  module.setFeatures(usable.reduce((all, name) => all | binaryen.Features[name], binaryen.Features.MVP));
  const valid = Boolean(module.validate());
  module.dispose();
  return valid;
}
