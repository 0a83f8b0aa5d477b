import * as bindings from '#field';
import { serve } from './serve.js';

serve(bindings);
