import type { Attribute, Block, Body } from "../../hcl/parse/ast.ts";
import type { ModuleSource, Site, SourceFile } from "../../hcl/tree.ts";

/** An attribute with the blocks around it, outermost first. */
export interface Use {
  attribute: Attribute;
  blocks: Block[];
  file: SourceFile;
  site: Site | undefined;
}

export function allUses(module: ModuleSource, files: SourceFile[] = module.files): Use[] {
  const sites = new Map(Array.from(module.sites.values(), (site) => [site.block, site]));
  return files.flatMap((file) => {
    const inBody = (body: Body, blocks: Block[]): Use[] => [
      ...body.attributes.map((attribute) => ({ attribute, blocks, file, site: sites.get(blocks[0] as Block) })),
      ...body.blocks.flatMap((block) => inBody(block, [...blocks, block])),
    ];
    return inBody(file, []);
  });
}
