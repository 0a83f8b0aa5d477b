import { columnFlag, fieldCommand } from '../field.js';

export default fieldCommand('observers', 'Estimate bycatch from observer records, and the effect of a closure', {
  hooks: columnFlag('hooks', 'hooks watched'),
  birds: columnFlag('birds', 'birds caught'),
  distance: columnFlag('distance', 'distance to the colony'),
  effort: columnFlag('effort', 'all hooks set, watched or not'),
  'catch-value': columnFlag('catch_value', 'the value of the catch'),
  'hook-unit': { value: 'N', numeric: true, help: 'Hooks that 1 in the table stands for, such as 1000' },
  'yearly-hooks': { value: 'N', numeric: true, help: 'Hooks that the whole fishery sets in a year' },
  radius: { value: 'KM', numeric: true, help: 'The radius of a closure around the colony' },
});
