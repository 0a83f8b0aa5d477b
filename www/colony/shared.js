// What the form and the Data view's matching share: their words, and a worker.

import messages from '#messages/form';
import { Background } from '../engine/background.js';
import FieldWorker from '../engine/field-worker.js?worker&inline';
import { addWords } from '../engine/words.js';

addWords(messages);

/** @type {Background<typeof import('#field')>} */
export const worker = new Background('field', FieldWorker);
