#!/usr/bin/env node
import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);
import{STATUS}from"./chunks/chunk-ZUYWC7GR.js";import{EVIDENCE,FAIL_ON,package_default,toJson,toSarif}from"./chunks/chunk-4BCPU5AI.js";import{run,toTerminal}from"./chunks/chunk-3VQ5YCU7.js";import{toMarkdown}from"./chunks/chunk-FO7MMCP5.js";
import"./chunks/chunk-VTHTJN3J.js";import"./chunks/chunk-M6JIFNJT.js";import"./chunks/chunk-LOZDEEMI.js";import{verdictOf}from"./chunks/chunk-IVKU4J5J.js";import"./chunks/chunk-FLWESLSK.js";import"./chunks/chunk-6EDVYNWP.js";
import"./chunks/chunk-IOLVSXJ4.js";import{oneOf,positiveInteger,splitWords}from"./chunks/chunk-A6PI5TR5.js";import"./chunks/chunk-NYCVCJJL.js";import"./chunks/chunk-A4C3UONE.js";import"./chunks/chunk-4WUNZ2X2.js";
import"./chunks/chunk-COCCQQG6.js";import{printable,printableLines}from"./chunks/chunk-J6J5QDXQ.js";import{UserError,messageOf}from"./chunks/chunk-U6V6NALS.js";import"./chunks/chunk-7W7MK7L2.js";import{parseArgs}from"node:util";var COMMANDS=["check","audit","fix"],FORMATS=["text","markdown","json","sarif"],OPTIONS={dir:{type:"string",multiple:!0},format:{type:"string"},"fail-on":{type:"string"},ignore:{type:"string",multiple:!0},
evidence:{type:"string"},write:{type:"boolean"},script:{type:"string"},verify:{type:"boolean"},"terraform-cmd":{type:"string"},"plan-args":{type:"string"},concurrency:{type:"string"},help:{type:"boole\
an",short:"h"},version:{type:"boolean",short:"v"}},ONLY_FOR={format:"check audit","fail-on":"check audit",evidence:"audit",write:"fix",script:"fix"};function parse(args){let at=args.indexOf("--plan-ar\
gs"),joined=at>=0&&at+1<args.length?args.toSpliced(at,2,`--plan-args=${args[at+1]}`):args;try{return parseArgs({args:joined,options:OPTIONS,allowPositionals:!0})}catch(error){throw new UserError(`${messageOf(
error).split(". ")[0]}. See shiftguard --help.`)}}function readArguments(args){let{values,positionals}=parse(args),[name,...plans]=positionals;if(values.version)return"version";if(values.help||name===
"help")return"help";if(name===void 0)throw new UserError("A command is needed: check, audit or fix. See shiftguard --help.");let command=oneOf(name,COMMANDS,"The command"),misplaced=Object.entries(ONLY_FOR).
find(([option,commands])=>option in values&&!commands.includes(command));if(misplaced)throw new UserError(`--${misplaced[0]} does not go with ${command}. See shiftguard --help.`);return{command,format:oneOf(
values.format??"text",FORMATS,"--format"),write:values.write??!1,script:values.script,settings:{mode:command==="audit"?"audit":"check",plans,dirs:values.dir??[],failOn:oneOf(values["fail-on"]??"shift",
FAIL_ON,"--fail-on"),ignore:values.ignore??[],command:values["terraform-cmd"]??"terraform",planArgs:splitWords(values["plan-args"]??"","--plan-args"),verify:values.verify??!1,evidence:oneOf(values.evidence??
"auto",EVIDENCE,"--evidence"),concurrency:positiveInteger(values.concurrency??"4","--concurrency")}}}var USAGE=`shiftguard stops Terraform from destroying resources because a list changed order.

Usage:
  shiftguard check [PLAN...]            What does this plan destroy needlessly?
  shiftguard audit [PLAN_OR_STATE...]   What would the next edit destroy?
  shiftguard fix   [PLAN]               Print a patch that destroys nothing

A plan is the output of \`terraform show -json\`, a saved plan, a glob, or - for
standard input. With no plan, Terraform is run in --dir.

Options:
  --dir DIR            The root module, whose source gives locations and the patch.
                       May be a glob, and may be repeated
  --format FORMAT      check, audit: text (default), markdown, json or sarif
  --fail-on WHEN       check, audit: shift (default), any-replacement or never
  --ignore PATTERN     Leave out addresses that match; * stands for anything.
                       May be repeated
  --evidence KIND      audit without a file: auto (default), plan or source
  --write              fix: apply the patch
  --script FILE        fix: where to put the state moves, if those are the remedy
  --verify             Plan the fix in a private copy before offering it
  --terraform-cmd CMD  terraform (default), tofu or terragrunt
  --plan-args ARGS     Further arguments for the plan: --plan-args="-var-file=prod.tfvars"
  --concurrency N      How many root modules to plan at once (default 4)
  -h, --help           Show this text
  -v, --version        Show the version

Exit status: 0 pass or warn, 1 block, 2 error, 3 fix declined.
`;async function cli(args,streams){try{let invocation=readArguments(args);if(typeof invocation=="string")return streams.out(invocation==="help"?USAGE:`${package_default.version}
`),STATUS.pass;let settings={...invocation.settings,stdin:streams.stdin,progress:line=>streams.err(`> ${printable(line)}
`)};return invocation.command==="fix"?await(await import("./chunks/fix-YR35VMKM.js")).fixCommand(invocation,settings,streams):await reportCommand(invocation,settings,streams)}catch(error){let prefix=error instanceof
UserError?"":"an unexpected error, please report it: ";return streams.err(`shiftguard: ${prefix}${printableLines(messageOf(error))}
`),STATUS.error}}async function reportCommand({format},settings,streams){let report=await run(settings),failures=report.plans.filter(({error})=>error);if(failures.length<report.plans.length){let render={
text:()=>toTerminal(report,streams.hasColour),markdown:()=>toMarkdown(report),json:()=>toJson(report),sarif:()=>toSarif(report)};streams.out(render[format]())}for(let{name,error}of failures)streams.err(
`shiftguard: ${printable(name)}: ${printableLines(`${error?.message}
${error?.detail}`.trim())}
`);return failures.length?STATUS.error:verdictOf(report)==="block"?STATUS.block:STATUS.pass}var{env,stdout,stderr}=process,isTerminal=stdout.isTTY===!0;stdout.on("error",error=>{if(error.code!=="EPIPE")throw error});process.exitCode=await cli(process.argv.slice(2),{stdin:{[Symbol.asyncIterator]:()=>process.
stdin[Symbol.asyncIterator]()},out:text=>stdout.write(text),err:text=>stderr.write(text),isTerminal,hasColour:!env.NO_COLOR&&(env.FORCE_COLOR?env.FORCE_COLOR!=="0":isTerminal&&env.TERM!=="dumb")});
