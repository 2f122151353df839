// An invented permit, for an invented town. `t` picks the English or the French, which is model-written.

const option = (value, label, more) => ({ value, label, ...more });
const REQUIRED = { required: true };
const today = () => new Date();

function yesOrNo(t, name, label, shortLabel, ifYes) {
  const options = [option('yes', t('Yes', 'Oui'), { reveal: ifYes }), option('no', t('No', 'Non'))];
  return ['radio', name, label, REQUIRED, { shortLabel, inline: !ifYes }, options];
}

function address(t, name, label, attributes, section) {
  const token = (part) => section && `${section} ${part}`;
  return ['group', name, label, {}, attributes, [
    ['text', 'street', t('Number and street', 'Numéro et rue'), { required: true, clean: 'trim' }, { autocomplete: token('address-line1'), shortLabel: t('the number and street', 'la rue et le numéro') }],
    ['text', 'town', t('Town or city', 'Ville'), { required: true, clean: 'trim' }, { autocomplete: token('address-level2'), size: 24, shortLabel: t('the town or city', 'la ville') }],
    ['text', 'postcode', t('Postcode', 'Code postal'), { required: true, clean: ['compact', 'upper'], pattern: '[A-Z0-9]{4,8}' }, {
      autocomplete: token('postal-code'),
      size: 10,
      hint: t('4 to 8 letters or digits.', 'De 4 à 8 lettres ou chiffres.'),
      shortLabel: t('the postcode', 'le code postal'),
    }],
  ]];
}

const aboutYou = (t) => ['step', 'you', t('About you', 'Vous'), [
  ['text', 'name', t('What is your full name?', 'Quel est votre nom complet ?'), { required: true, clean: 'trim' }, { autocomplete: 'name', shortLabel: t('your full name', 'votre nom complet') }],
  ['date', 'born', t('What is your date of birth?', 'Quelle est votre date de naissance ?'), { required: true, max: today }, {
    parts: true,
    autocomplete: 'bday',
    hint: t('For example, 27 3 1985.', 'Par exemple, 27 3 1985.'),
    shortLabel: t('your date of birth', 'votre date de naissance'),
  }],
  ['email', 'email', t('What is your email address?', 'Quelle est votre adresse e-mail ?'), { required: true, clean: 'trim' }, {
    autocomplete: 'email',
    hint: t('We send the decision there.', 'Nous y enverrons la décision.'),
    shortLabel: t('your email address', 'votre adresse e-mail'),
  }],
  ['radio', 'contact', t('How may we reach you on the day?', 'Comment vous joindre le jour même ?'), REQUIRED, { shortLabel: t('a way to reach you', 'le moyen de vous joindre') }, [
    option('email', t('By email', 'Par e-mail')),
    option('phone', t('By phone', 'Par téléphone'), { reveal: [
      ['tel', 'phone', t('Phone number', 'Numéro de téléphone'), { required: true, clean: 'compact' }, { autocomplete: 'tel', size: 20, shortLabel: t('your phone number', 'votre numéro de téléphone') }],
    ] }),
  ]],
  address(t, 'home', t('Home address', 'Adresse personnelle'), {}, 'section-home'),
]];

const organiser = (t) => ['step', 'organiser', t('The organiser', 'L’organisateur'), [
  ['radio', 'applicant', t('Who is the permit for?', 'Pour qui demandez-vous le permis ?'), REQUIRED, { shortLabel: t('the permit holder', 'le titulaire du permis') }, [
    option('self', t('Myself', 'Moi-même')),
    option('charity', t('A charity', 'Une association'), {
      hint: t('Charities pay half the fee.', 'Les associations paient la moitié des frais.'),
      reveal: [['text', 'charityNumber', t('Charity number', 'Numéro de l’association'), { required: true, clean: 'compact', pattern: '\\d{7}' }, {
        inputmode: 'numeric',
        size: 10,
        hint: t('It has 7 digits.', 'Il comporte 7 chiffres.'),
        shortLabel: t('the charity number', 'le numéro de l’association'),
      }]],
    }),
    option('business', t('A business', 'Une entreprise')),
  ]],
  ['text', 'organisation', t('What is the organisation called?', 'Comment s’appelle l’organisme ?'), REQUIRED, {
    when: '{{ @applicant === "charity" || @applicant === "business" }}',
    autocomplete: 'organization',
    shortLabel: t('the organisation’s name', 'le nom de l’organisme'),
  }],
  address(t, 'work', t('Work address', 'Adresse professionnelle'), { when: '{{ @applicant === "business" }}' }, 'section-work'),
  yesOrNo(t, 'heldBefore', t('Have you held a permit before?', 'Avez-vous déjà eu un permis ?'), undefined, [
    ['text', 'lastPermit', t('Last permit number', 'Numéro du dernier permis'), { clean: ['compact', 'upper'] }, { size: 12, prefix: 'SP-' }],
  ]),
]];

const theEvent = (t) => ['step', 'event', t('The event', 'L’événement'), [
  ['text', 'title', t('What is the event called?', 'Comment s’appelle l’événement ?'), { required: true, maxlength: 80 }, { shortLabel: t('the event’s name', 'le nom de l’événement') }],
  ['radio', 'kind', t('What kind of event is it?', 'De quel type d’événement s’agit-il ?'), REQUIRED, { shortLabel: t('the kind of event', 'le type d’événement') }, [
    option('party', t('Street party', 'Fête de rue'), { hint: t('For the people who live there.', 'Pour les riverains.') }),
    option('market', t('Market', 'Marché'), { hint: t('With stalls that sell things.', 'Avec des stands de vente.') }),
    option('parade', t('Parade', 'Défilé')),
    option('other', t('Something else', 'Autre'), { reveal: [
      ['text', 'otherKind', t('Kind of event', 'Type d’événement'), REQUIRED, { shortLabel: t('the other kind of event', 'l’autre type d’événement') }],
    ] }),
  ]],
  ['singleSelect', 'district', t('Which district is it in?', 'Dans quel quartier a-t-il lieu ?'), REQUIRED, { searchable: true, shortLabel: t('the district', 'le quartier') }, [
    option('harbour', t('Harbour', 'Le Port'), { keywords: t(['docks', 'quay'], ['docks', 'quai']) }),
    option('old', t('Old Town', 'Vieille Ville'), { keywords: t(['centre', 'cathedral'], ['centre', 'cathédrale']) }),
    option('mills', t('The Mills', 'Les Moulins'), { keywords: t(['river'], ['rivière']) }),
    option('station', t('Station Quarter', 'Quartier de la Gare'), { keywords: ['train'] }),
  ]],
  ['date', 'day', t('When is the event?', 'Quand a lieu l’événement ?'), { required: true, min: today }, {
    parts: true,
    hint: t('For example, 14 July 2031.', 'Par exemple, 14 juillet 2031.'),
    shortLabel: t('the date of the event', 'la date de l’événement'),
  }],
  ['group', '', '', {}, { columns: 2 }, [
    ['time', 'starts', t('Start time', 'Heure de début'), { required: true, min: '07:00' }, { shortLabel: t('the start time', 'l’heure de début') }],
    ['time', 'ends', t('End time', 'Heure de fin'), {
      required: true,
      max: '23:00',
      validate: (ends, { starts }) => !starts || ends > starts || t('The end time must be after the start time', 'L’heure de fin doit être après l’heure de début'),
    }, { shortLabel: t('the end time', 'l’heure de fin') }],
  ]],
  ['number', 'visitors', t('How many people do you expect?', 'Combien de personnes attendez-vous ?'), { required: true, min: 10, max: 25000 }, { size: 8, shortLabel: t('the number of people', 'le nombre de personnes') }],
  ['number', 'length', t('How much of the street do you need?', 'Quelle longueur de rue vous faut-il ?'), { required: true, min: 5, step: 0.1 }, { size: 8, suffix: t('metres', 'mètres'), shortLabel: t('the length of street', 'la longueur de rue') }],
  ['textarea', 'about', t('What will happen?', 'Que va-t-il se passer ?'), { maxlength: 500 }, { shortLabel: t('the description', 'la description') }],
]];

const stalls = (t) => ['step', 'trade', t('The market', 'Le marché'), {}, { when: '{{ @kind === "market" }}' }, [
  ['repeater', 'stalls', t('Stalls', 'Stands'), { min: 1, max: 30 }, { rowLabel: t('Stall', 'Stand'), addButtonText: t('Add another stall', 'Ajouter un stand') }, [
    ['text', 'trader', t('Trading name', 'Nom commercial'), REQUIRED, { shortLabel: t('the trading name', 'le nom commercial') }],
    ['radio', 'sells', t('What does it sell?', 'Que vend-il ?'), REQUIRED, { shortLabel: t('the kind of goods', 'le type de produits') }, [
      option('food', t('Food or drink', 'Nourriture ou boissons'), { reveal: [
        ['date', 'inspected', t('Date of the last hygiene inspection', 'Date du dernier contrôle d’hygiène'), { required: true, max: today }, { parts: true, shortLabel: t('the date of the inspection', 'la date du contrôle') }],
      ] }),
      option('goods', t('Other goods', 'Autres produits')),
    ]],
    ['money', 'rent', t('Rent that you charge', 'Loyer demandé'), { required: true, currency: 'EUR', min: 0, max: 500 }, { size: 10, shortLabel: t('the rent', 'le loyer') }],
  ]],
]];

function safety(t) {
  const readiness = [option('ready', t('In place', 'En place')), option('planned', t('Planned', 'Prévu')), option('unneeded', t('Not needed', 'Inutile'))];
  return ['step', 'safety', t('Safety', 'La sécurité'), [
    ['checkbox', 'features', t('Will there be any of these?', 'Y aura-t-il l’un de ces éléments ?'), REQUIRED, { hint: t('Choose all that apply.', 'Cochez tout ce qui convient.') }, [
      option('music', t('Amplified music', 'De la musique amplifiée'), { reveal: [
        ['number', 'volume', t('Highest volume', 'Volume maximal'), { required: true, max: 95 }, { size: 4, suffix: 'dB', shortLabel: t('the highest volume', 'le volume maximal') }],
      ] }),
      option('alcohol', t('Alcohol for sale', 'De la vente d’alcool'), { hint: t('This needs a licence of its own.', 'Il faut une licence à part.') }),
      option('stage', t('A stage or a marquee', 'Une scène ou un chapiteau')),
      option('none', t('None of these', 'Aucun de ces éléments'), { exclusive: true }),
    ]],
    ['group', 'plans', t('How far are your plans?', 'Où en sont vos préparatifs ?'), {}, { layout: 'matrix' }, [
      ['radio', 'firstAid', t('First aid', 'Premiers secours'), REQUIRED, { shortLabel: t('first aid', 'les premiers secours') }, readiness],
      ['radio', 'stewards', t('Stewards', 'Service d’ordre'), REQUIRED, { shortLabel: t('stewards', 'le service d’ordre') }, readiness],
      ['radio', 'toilets', t('Toilets', 'Toilettes'), REQUIRED, { shortLabel: t('toilets', 'les toilettes') }, readiness],
      ['radio', 'waste', t('Waste collection', 'Collecte des déchets'), REQUIRED, { shortLabel: t('waste collection', 'la collecte des déchets') }, readiness],
    ]],
    yesOrNo(t, 'busRoute', t('Is the street on a bus route?', 'La rue est-elle sur une ligne de bus ?')),
    yesOrNo(t, 'neighboursTold', t('Have you told the neighbours?', 'Avez-vous prévenu les riverains ?')),
  ]];
}

const papers = (t) => ['step', 'papers', t('Money and documents', 'Budget et documents'), [
  ['money', 'cover', t('How much does your insurance cover?', 'Quel montant votre assurance couvre-t-elle ?'), { required: true, currency: 'EUR', min: 1000000 }, { size: 14, shortLabel: t('the insurance cover', 'le montant assuré') }],
  ['money', 'ticket', t('What does a ticket cost?', 'Combien coûte un billet ?'), { currency: 'EUR', min: 0 }, { size: 8, shortLabel: t('the ticket price', 'le prix du billet') }],
  ['file', 'certificate', t('Insurance certificate', 'Attestation d’assurance'), { required: true, accept: '.pdf,image/*', maxsize: '5 MB' }, {
    hint: t('A PDF or an image of up to 5 MB.', 'Un PDF ou une image de 5 Mo au plus.'),
    shortLabel: t('the insurance certificate', 'l’attestation d’assurance'),
  }],
  ['file', 'maps', t('Plans of the site', 'Plans du site'), { multiple: true, accept: '.pdf,image/*', maxsize: '5 MB' }, { shortLabel: t('the site plan', 'le plan du site') }],
  ['output', 'fee', t('Fee', 'Frais'), {}, {
    value: '{{ (40 + (@length ?? 0) / 2) * (@applicant === "charity" ? 0.5 : 1) }}',
    format: { style: 'currency', currency: 'EUR' },
  }],
]];

const declaration = (t) => ['step', 'check', t('Check your answers', 'Vérifiez vos réponses'), {}, { review: true }, [
  ['checkbox', 'isTrue', t('I confirm that my answers are true', 'Je confirme que mes réponses sont exactes'), REQUIRED],
  ['checkbox', 'terms', [t('I accept the ', 'J’accepte les '), { text: t('conditions of the permit', 'conditions du permis'), href: '/examples/permit-conditions.html' }], REQUIRED],
  ['submit', 'apply', t('Send the application', 'Envoyer la demande')],
]];

// A button with `formnovalidate` that stands outside the steps is on each of them, and posts the answers unchecked.
export const questions = (t) => [
  // The group keeps this one at the top, and out of the row of buttons.
  ['group', '', '', [['submit', 'language', t('Français', 'English'), {}, { formnovalidate: true, lang: t('fr', 'en') }]]],
  ...[aboutYou, organiser, theEvent, stalls, safety, papers, declaration].map((step) => step(t)),
  ['submit', 'save', t('Save and come back later', 'Enregistrer et reprendre plus tard'), {}, { formnovalidate: true }],
];
