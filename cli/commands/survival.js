import { fieldCommand } from '../field.js';
import { ringFlags } from '../rings.js';

const summary = 'Estimate resident adults’ survival from ringing histories';

export default fieldCommand('rings', summary, ringFlags, { estimate: 'survival' });
