import { Model } from 'survey-core';
import 'survey-core/survey-core.fontless.min.css';
import { renderSurvey } from 'survey-js-ui';

export * from '../forms/surveyjs.js';
export const mount = (root, json) => renderSurvey(new Model(json), root);
