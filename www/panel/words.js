// The panel's words.

import messages from '#messages/panel';
import { addWords } from '../engine/words.js';

addWords(messages);

export { words } from '../engine/words.js';
