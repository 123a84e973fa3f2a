// Turns the catalogue's notation, such as H^{(1)}′_{ν}(z), into HTML.

/** A letter on its own, or after the i of iz or the d of dz. That d is never a variable. */
const VARIABLE = /(?<=(?:^|[^A-Za-z])[di]?)[A-Za-ce-zν](?![A-Za-z])/g;

const SUBSCRIPT = /(?:\^\{([^}]*)\}(′?))?_\{([^}]*)\}(?:\^\{([^}]*)\})?/g;
const SUPERSCRIPT = /\^\{([^}]*)\}/g;
const ORDER = /<i>[νn]<\/i>(\+1)?/g;

/** `writeOrder` gives what takes the place of the order, plus `step`, in a subscript. */
export function htmlOf(notation: string, writeOrder?: (step: number) => string): string {
  return notation
    .replace(VARIABLE, '<i>$&</i>')
    .replace(SUBSCRIPT, (_, before: string | undefined, prime: string, symbolic: string, after: string | undefined) => {
      const below = writeOrder ? symbolic.replace(ORDER, (_, next) => writeOrder(next ? 1 : 0)) : symbolic;
      const above = before === undefined ? after : before + prime;
      return above ? `<span class="scripts"><span>${above}</span><span>${below}</span></span>` : `<sub>${below}</sub>`;
    })
    .replace(SUPERSCRIPT, '<sup>$1</sup>');
}
