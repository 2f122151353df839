// SurveyJS with the lazy rendering that its docs advise for a quicker start. Fields out of view are not in the DOM.
import { Model } from 'survey-core';
import 'survey-core/survey-core.fontless.min.css';
import { renderSurvey } from 'survey-js-ui';

export * from '../forms/surveyjs.js';
export const isLazy = true;

export function mount(root, json) {
  const survey = new Model(json);
  survey.lazyRenderEnabled = true;
  renderSurvey(survey, root);
}
