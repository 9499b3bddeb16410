import { say, type Text, words } from "../text.ts";

/** Where links lead. */
export interface Site {
  /** The repository's page. */
  url: string;
  runUrl: string | undefined;
  /** The page for a reviewer who has been blocked. */
  helpUrl: string | undefined;
  commit: string | undefined;
  /** The commit in which a file has the lines that the report counts. */
  commitOf(file: string): string | undefined;
}

/** A downloaded module, or a file above the work tree, is not. */
export const isInRepository = (file: string): boolean =>
  !/^\/|(^|\/)(\.\.|\.terraform|\.terragrunt-cache)\//.test(file);

function sourceUrl(site: Site | undefined, file: string, line: number | string): string | undefined {
  const commit = site?.commitOf(file);
  if (!site || !commit || !isInRepository(file)) return undefined;
  const path = Array.from(Buffer.from(file), (byte) => {
    const char = String.fromCharCode(byte);
    return /[\w./-]/.test(char) ? char : `%${byte.toString(16).toUpperCase().padStart(2, "0")}`;
  });
  return `${site.url}/blob/${commit}/${path.join("")}#L${line}`;
}

/** The text with each `file.tf:line` in it as a link to that line. */
export const withSourceLinks = (text: Text, site: Site | undefined): Text =>
  text.flatMap((part) => {
    const place = typeof part === "string" ? null : /^(.+\.(?:tf|tofu|tfvars|hcl)(?:\.json)?):(\d+)$/s.exec(part.data);
    const url = place && sourceUrl(site, place[1] as string, place[2] as string);
    return url ? ["[", part, `](${url})`] : [part];
  });

export function commitLink(commit: string, site: Site | undefined): Text {
  const short = say`${commit.slice(0, 7)}`;
  return site ? say`[${short}](${words(`${site.url}/commit/${commit}`)})` : short;
}
