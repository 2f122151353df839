/** What the tables call each contender. */
export const TITLES = {
  floor: 'The floor',
  nodes: 'Bare nodes',
  formique: 'Formique, class',
  built: 'Formique, built',
  served: 'Formique, built, adopting',
  rjsf: 'RJSF',
  'json-editor': 'json-editor',
  surveyjs: 'SurveyJS',
  'surveyjs-lazy': 'SurveyJS, lazy',
  formkit: 'FormKit',
};
