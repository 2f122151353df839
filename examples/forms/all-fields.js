export const title = 'Every field type';
export const params = { id: 'all-fields' };

const ARROW =
  "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='44' height='44'%3E%3Ccircle cx='22' cy='22' r='22' fill='%232457d6'/%3E%3Cpath d='M13 22h17m-7-7 7 7-7 7' fill='none' stroke='white' stroke-width='3'/%3E%3C/svg%3E";

export const schema = [
  ['paragraph', '', 'The basic types, with the rules that suit them. The permit has money, rows and steps.'],
  ['group', '', 'Text', {}, { columns: 2 }, [
    ['text', 'name', 'Name', { required: true, minlength: 2 }, { autocomplete: 'name' }],
    ['email', 'email', 'Email', {}, { autocomplete: 'email' }],
    ['password', 'password', 'Password', { minlength: 8 }, { autocomplete: 'new-password' }],
    ['tel', 'phone', 'Phone', {}, { autocomplete: 'tel' }],
    ['url', 'site', 'Website', {}, { autocomplete: 'url' }],
    ['search', 'query', 'Search terms'],
  ]],
  ['textarea', 'notes', 'Notes', { maxlength: 200 }, { hint: 'Anything else that we should know.' }],
  ['group', 'when', 'Dates and times', {}, { columns: 2 }, [
    ['date', 'day', 'Day'],
    ['time', 'time', 'Time'],
    ['datetime-local', 'start', 'Start'],
    ['month', 'month', 'Month'],
    ['week', 'week', 'Week'],
    ['number', 'guests', 'Guests', { min: 1, max: 12 }],
  ]],
  ['range', 'volume', 'Volume', { min: 0, max: 10 }],
  ['color', 'colour', 'Colour', {}, { value: '#2457d6' }],
  ['file', 'photo', 'Photo', { accept: 'image/*', maxsize: '2 MB' }, { hint: 'An image of up to 2 MB.' }],
  ['radio', 'size', 'Size', { required: true }, {}, ['Small', 'Medium', 'Large']],
  ['checkbox', 'extras', 'Extras', { max: 2 }, { hint: 'Choose up to two.' }, ['Olives', 'Basil', 'Chilli']],
  ['singleSelect', 'city', 'City', {}, {}, [
    { label: 'Africa', options: ['Accra', 'Durban'] },
    { label: 'Europe', options: ['Porto', 'Turin'] },
  ]],
  ['multipleSelect', 'days', 'Days', {}, {}, ['Friday', 'Saturday', 'Sunday']],
  ['checkbox', 'news', 'Send me the newsletter'],
  ['output', 'reference', 'Reference', {}, { value: 'A-1024' }],
  ['hidden', 'source', '', {}, { value: 'examples' }],
  ['html', '', '<p>Raw markup is <strong>opt-in</strong>.</p>'],
  ['submit', 'send', 'Send'],
  ['reset', 'clear', 'Clear'],
  ['button', 'help', 'Help'],
  ['image', 'go', 'Send by arrow', {}, { src: ARROW }],
];
