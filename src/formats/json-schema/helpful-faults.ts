// Of all the faults that the validator lists, picks those that tell a person what to mend.
import type { Fault } from './faults.js';

/** These keywords fail only because something inside them has, and that has a fault of its own. */
const ENCLOSING_KEYWORDS = [
  '$ref',
  '$recursiveRef',
  'allOf',
  'if',
  'dependentSchemas',
  'properties',
  'patternProperties',
  'additionalProperties',
  'unevaluatedProperties',
  'items',
  'prefixItems',
  'additionalItems',
  'unevaluatedItems',
];

/** A fault, and the faults of its branches if it is that of a choice. */
interface FaultWithBranches {
  readonly fault: Fault;
  readonly inBranches: Fault[];
}

export function isChoice({ keyword }: Fault): boolean {
  return keyword === 'oneOf' || keyword === 'anyOf';
}

function isInBranchOf(choice: Fault, { schemaPath }: Fault): boolean {
  return (
    isChoice(choice) &&
    schemaPath.length > choice.schemaPath.length &&
    choice.schemaPath.every((segment, index) => segment === schemaPath[index])
  );
}

/** The validator lists the faults of the branches right after that of their choice. */
function groupByChoice(faults: readonly Fault[]): FaultWithBranches[] {
  const groups: FaultWithBranches[] = [];
  for (const fault of faults) {
    const last = groups.at(-1);
    if (last && isInBranchOf(last.fault, fault)) last.inBranches.push(fault);
    else groups.push({ fault, inBranches: [] });
  }
  return groups;
}

function groupByBranch({ fault: choice, inBranches }: FaultWithBranches): Fault[][] {
  const branches = new Map<string | undefined, Fault[]>();
  for (const fault of inBranches) {
    const index = fault.schemaPath[choice.schemaPath.length];
    const faults = branches.get(index) ?? [];
    faults.push(fault);
    branches.set(index, faults);
  }
  return [...branches.values()];
}

/** The faults of the one branch that the answer was plainly meant for, if there is one. */
function faultsOfIntendedBranch(choice: FaultWithBranches): Fault[] | undefined {
  const levelsBelowChoice = (fault: Fault): number => fault.dataPath.length - choice.fault.dataPath.length;
  // The value has another type than the branch, or it or one of its members is not among the listed values.
  const showsOtherKind = (fault: Fault): boolean => {
    if (fault.keyword === 'type') return levelsBelowChoice(fault) === 0;
    return (fault.keyword === 'const' || fault.keyword === 'enum') && levelsBelowChoice(fault) <= 1;
  };
  const lacksMember = (fault: Fault): boolean => fault.keyword === 'required' && levelsBelowChoice(fault) === 0;
  const ofSameKind = groupByBranch(choice).filter((faults) => !faults.some(showsOtherKind));
  const candidates = ofSameKind.length > 1 ? ofSameKind.filter((faults) => !faults.some(lacksMember)) : ofSameKind;
  return candidates.length === 1 ? candidates[0] : undefined;
}

export function helpfulFaults(faults: readonly Fault[]): Fault[] {
  const picked = groupByChoice(faults).flatMap((group) => {
    if (ENCLOSING_KEYWORDS.includes(group.fault.keyword)) return [];
    const intended = faultsOfIntendedBranch(group);
    return intended ? helpfulFaults(intended) : [group.fault];
  });
  // A member that is missing anyway may well settle the choice of its object.
  const placeOf = ({ dataPath }: Fault): string => JSON.stringify(dataPath);
  const incomplete = new Set(picked.filter(({ missingKeys }) => missingKeys.length).map(placeOf));
  return picked.filter((fault) => !isChoice(fault) || !incomplete.has(placeOf(fault)));
}
