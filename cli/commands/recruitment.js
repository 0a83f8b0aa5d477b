import { fieldCommand } from '../field.js';
import { ringFlags } from '../rings.js';

const summary = 'Estimate recruitment, survival by age and cause of death from ringing histories';

export default fieldCommand('rings', summary, ringFlags, { estimate: 'recruitment' });
