import { dirname, resolve } from "node:path";
import { Refusal } from "@exdate/domain";
import { canBeDrawn, type Issuer } from "@exdate/formats/final-notice";
import { Identifier } from "@exdate/schemas";
import { z } from "zod";
import type { IssuerFlags } from "../options/issuer.ts";
import { readBytes } from "./file-bytes.ts";
import { readJsonFile } from "./json-file.ts";

const IssuerFile = z.strictObject({
  name: Identifier,
  contact: Identifier.optional(),
  /** A PNG or JPEG file, relative to this one. */
  logo: z.string().min(1).optional(),
});

export async function loadIssuer({ issuer: path }: IssuerFlags): Promise<Issuer | undefined> {
  if (path === undefined) return undefined;
  const expected = { schema: IssuerFile, what: "an issuer's details", limitInMegabytes: 1 };
  const { logo, ...issuer } = await readJsonFile(path, expected);
  return logo ? { ...issuer, logo: await loadLogo(resolve(dirname(path), logo)) } : issuer;
}

/** It is tried now, so that a damaged picture cannot stop a Final Notice in the evening. */
async function loadLogo(file: string): Promise<Issuer["logo"]> {
  const bytes = await readBytes(file, 1);
  const type = bytes.subarray(1, 4).toString() === "PNG" ? "image/png" : "image/jpeg";
  if (await canBeDrawn(bytes)) return { type, bytes };
  throw new Refusal({ file, message: "the logo must be a whole PNG or JPEG picture" });
}
