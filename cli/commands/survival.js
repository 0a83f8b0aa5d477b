import { columnFlag, fieldCommand } from '../field.js';

export default fieldCommand('rings', 'Estimate survival from ringing histories', {
  ring: columnFlag('ring', 'rings'),
  seen: columnFlag('seen', '1 for seen and 0 for not seen, in a list of ring and year'),
  occasion: columnFlag('occasion', 'one year, in a 0/1 table; repeatable'),
  history: columnFlag('history', 'histories such as 0110'),
  frequency: columnFlag('frequency', 'the number of birds that share a history'),
  groups: { value: 'N', numeric: true, help: 'How many columns of a MARK file count birds' },
  codes: { value: 'seen|removed', help: 'What marks other than 0 and 1 mean' },
  'first-year': { value: 'YEAR', numeric: true, help: 'The year of the first mark of a history' },
  'no-effort': { value: 'YEAR', numeric: true, repeatable: true, help: 'A year with ringing but no search' },
});
