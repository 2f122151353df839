import { questions } from './permit/questions.js';

export const title = 'Apply for a street event permit';
export const translation = { path: '/permit-fr', lang: 'fr', name: 'Français' };
export const storesFiles = true;

export const settings = { locale: 'en-GB', marker: 'optional', persist: { key: 'permit' } };

export const schema = questions((english) => english);
