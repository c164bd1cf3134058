import { type Node, enclosing, parentOf } from "../../syntax/nodes.ts";
import { type Edit, insert } from "../transform.ts";
import type { Member } from "./family.ts";

/** In bash 3.2 a bare `local x` holds an empty string, which would become the first element. */
export function declarationEdits({ variable, fragments }: Member): Edit[] {
  const [declaration] = variable.definitions;
  const [first] = fragments;
  if (declaration?.kind !== "declaration" || !declaration.isLocal || !first) return [];
  const listOf = (node: Node): Node | undefined => {
    const statement = parentOf(enclosing(node, "Command") ?? node);
    return statement?.type === "Statement" ? parentOf(statement) : undefined;
  };
  const isAssignedAtOnce =
    !first.appends && listOf(first.assignment) === listOf(declaration.command?.name ?? declaration.node);
  return isAssignedAtOnce ? [] : [insert(declaration.node.end, "=()")];
}
