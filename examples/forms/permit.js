import { questions } from './permit/questions.js';

export const title = 'Apply for a street event permit';
export const translation = '/permit-fr';
export const words = {
  saved: 'Your application is saved',
  keepLink: 'Keep this link to carry on where you stopped. Anyone who has it can read your answers.',
  gone: 'This application has been sent, or is no longer kept',
  start: 'Start a new application',
};
export const storesFiles = true;

export const settings = { locale: 'en-GB', marker: 'optional', history: true, persist: { key: 'permit' } };

export const schema = questions((english) => english);
