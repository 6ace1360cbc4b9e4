// A TypeDoc plugin. It keeps the names in each package's deprecated.ts out of the reference.
import { Converter } from "typedoc";

export function load(application) {
  const hidden = [];
  application.converter.on(Converter.EVENT_CREATE_DECLARATION, ({ project }, reflection) => {
    if (reflection.parent === project && reflection.isDeprecated()) hidden.push(reflection);
  });
  application.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const reflection of hidden.splice(0)) project.removeReflection(reflection);
  });
}
