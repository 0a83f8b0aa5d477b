import * as bindings from '#engine';
import { serve } from './serve.js';

serve(bindings);
