// The phrases of each plugin, apart from those of the core so that a form without the plugin does not carry them.

export const REACTIVE_PHRASES = {
  optionsLoading: 'Loading options…',
  optionsFailed: 'The options for {label} could not be loaded',
  optionsRetry: 'Try again',
  revealed: 'Your answers have added a question. Check the form and send it again',
};

export const REPEATER_PHRASES = {
  requiredRows: 'Add at least one row to {label}',
  minRows: { one: '{label} must have at least {count} row', other: '{label} must have at least {count} rows' },
  maxRows: { one: '{label} must have at most {count} row', other: '{label} must have at most {count} rows' },
  rowName: '{label} {index}',
  rowAdd: 'Add to {label}',
  rowRemove: 'Remove',
  rowUp: 'Move up',
  rowDown: 'Move down',
  rowAdded: '{row} added',
  rowRemoved: '{row} removed',
  rowMoved: '{row} moved to position {index}',
};

export const STEP_PHRASES = {
  pageProgress: 'Step {index} of {count}',
  pageBack: 'Back',
  pageNext: 'Continue',
  pageSubmit: 'Submit',
  reviewChange: 'Change',
  reviewBlank: 'Not answered',
  reviewYes: 'Yes',
  reviewNo: 'No',
};

export const DRAFT_PHRASES = {
  draftSaved: 'Draft saved',
  draftRestored: 'Your earlier answers have been restored.',
  draftDiscard: 'Start again',
};

export const SEARCH_PHRASES = {
  searchResults: { one: '{count} result', other: '{count} results' },
  searchNone: 'No results',
  searchMore: 'The first {shown} of {count} results. Keep typing to narrow the list',
  searchRemove: 'Remove {option}',
};

export const COUNTER_PHRASES = {
  countLimit: { one: 'You can enter {count} character', other: 'You can enter up to {count} characters' },
  countLeft: { one: '{count} character left', other: '{count} characters left' },
  countOver: { one: '{count} character too many', other: '{count} characters too many' },
};
