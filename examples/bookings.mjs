// Where script-tag.html sends its form. It checks the post with the page's own schema, and keeps the latest bookings.
import Formique from 'formique';
import { schema } from './forms/booking.js';

const MAX_BOOKINGS = 20;

const form = new Formique({}, schema);

export const bookings = new Map();

const reply = (status, json) => ({ status, type: 'application/json', body: JSON.stringify(json) });

export async function receiveBooking(request) {
  if (request.method !== 'POST') return reply(405, {});
  const { valid, values, errors } = await form.parse(request);
  if (!valid) return reply(422, { errors });
  if (/^taken$/i.test(values.name)) {
    return reply(422, { errors: { name: 'There is already a booking in this name. Enter another name' } });
  }
  // A second try, after a reply that was lost, takes the place of the first.
  bookings.set(values.name, values);
  for (const oldest of [...bookings.keys()].slice(0, -MAX_BOOKINGS)) bookings.delete(oldest);
  return reply(201, {});
}
