var k=Object.create;var b=Object.defineProperty;var A=Object.getOwnPropertyDescriptor;var T=Object.getOwnPropertyNames;var O=Object.getPrototypeOf,E=Object.prototype.hasOwnProperty;var N=(t,e,s,i)=>{if(e&&typeof e=="object"||typeof e=="function")for(let a of T(e))!E.call(t,a)&&a!==s&&b(t,a,{get:()=>e[a],enumerable:!(i=A(e,a))||i.enumerable});return t};var C=(t,e,s)=>(s=t!=null?k(O(t)):{},N(e||!t||!t.__esModule?b(s,"default",{value:t,enumerable:!0}):s,t));var f=require("./chunk-A3NTOIKU.js"),r=require("./chunk-2PY52GPB.js"),m=require("node:fs"),S=require("node:util"),g=require("node:fs"),$=require("node:path"),c=require("node:fs"),I=["check","audit","f\
ix"],R=["text","markdown","json","sarif"],F={dir:{type:"string",multiple:!0},format:{type:"string"},"fail-on":{type:"string"},ignore:{type:"string",multiple:!0},evidence:{type:"string"},write:{type:"b\
oolean"},script:{type:"string"},verify:{type:"boolean"},"terraform-cmd":{type:"string"},"plan-args":{type:"string"},concurrency:{type:"string"},help:{type:"boolean",short:"h"},version:{type:"boolean",
short:"v"}},L={format:"check audit","fail-on":"check audit",evidence:"audit",write:"fix",script:"fix"};function P(t){let e=t.indexOf("--plan-args"),s=e>=0&&e+1<t.length?t.toSpliced(e,2,`--plan-args=${t[e+
1]}`):t;try{return(0,S.parseArgs)({args:s,options:F,allowPositionals:!0})}catch(i){throw new r.a(`${(0,r.c)(i).split(". ")[0]}. See shiftguard --help.`)}}function j(t){let{values:e,positionals:s}=P(t),
[i,...a]=s;if(e.version)return"version";if(e.help||i==="help")return"help";if(i===void 0)throw new r.a("A command is needed: check, audit or fix. See shiftguard --help.");let n=(0,r._a)(i,I,"The comma\
nd"),o=Object.entries(L).find(([p,d])=>p in e&&!d.includes(n));if(o)throw new r.a(`--${o[0]} does not go with ${n}. See shiftguard --help.`);return{command:n,format:(0,r._a)(e.format??"text",R,"--form\
at"),write:e.write??!1,script:e.script,settings:{mode:n==="audit"?"audit":"check",plans:a,dirs:e.dir??[],failOn:(0,r._a)(e["fail-on"]??"shift",f.h,"--fail-on"),ignore:e.ignore??[],command:e["terraform\
-cmd"]??"terraform",planArgs:(0,r.Za)(e["plan-args"]??"","--plan-args"),verify:e.verify??!1,evidence:(0,r._a)(e.evidence??"auto",f.i,"--evidence"),concurrency:(0,r.$a)(e.concurrency??"4","--concurrenc\
y")}}}function M(t){let e=a=>`${a}.shiftguard-${process.pid}`,s=[],i="";try{for(let{path:a,before:n,after:o,mode:p}of t){if(i=a,!(n?(0,c.existsSync)(a)&&(0,c.readFileSync)(a).equals(n):!(0,c.lstatSync)(
a,{throwIfNoEntry:!1})))throw new r.a(`${a} changed meanwhile, so nothing was written. Run the fix again.`);(0,c.writeFileSync)(e(a),o,{flag:"wx"}),(p||n)&&(0,c.chmodSync)(e(a),p??(0,c.statSync)(a).mode)}
for(let a of t)i=a.path,(0,c.renameSync)(e(a.path),a.path),s.push(a)}catch(a){for(let{path:n,before:o}of s)o?(0,c.writeFileSync)(n,o):(0,c.rmSync)(n);for(let{path:n}of t)(0,c.existsSync)(e(n))&&(0,c.rmSync)(
e(n));throw a instanceof r.a?a:new r.a(`${i} cannot be written (${(0,r.d)(a)}), so nothing was changed. Check the path and its permissions.`)}}var h={pass:0,block:1,error:2,declined:3};async function W({
write:t,script:e},s,i){let a=(...l)=>i.err(l.map(v=>`${v}
`).join("")),n=await(await Promise.resolve().then(()=>C(require("./extras-7HJZOE6M.js")))).fix(s);if(!n)return a("Nothing to fix: no list edit in this plan, or after it, destroys its neighbours."),h.pass;
let{report:o,findings:p}=n;if(o.status==="declined")return a(`shiftguard: no fix was made, and nothing was changed: ${(0,r.e)(o.reason)}.`,"","By hand:",...p.flatMap(l=>["",...(0,f.g)(l)])),a("","Then\
 plan again, and run shiftguard check on the new plan."),h.declined;let d=n.fix?.changes??[];if(o.script&&d.length&&t&&!e)throw new r.a("This fix is a patch and state moves together, and either alone \
destroys things. Add --script FILE. Nothing was changed.");let y=[...t?d:[],...e&&o.script?[_((0,$.resolve)(e),o.script)]:[]];M(y);let w=o.patch??(e||d.length?void 0:o.script);return w&&i.out(i.isTerminal?
(0,r.f)(w.toString()):w),a((0,r.Ia)(o.summary),...o.notes.map(l=>(0,r.Ia)(l))),y.length&&a(`Wrote ${(0,r.e)(y.map(({path:l})=>d.find(v=>v.path===l)?.name??e).join(", "))}.`),o.script&&d.length&&!e&&a(
"The patch needs its state moves: add --script FILE to get them."),d.length&&!t&&a("No source file was changed. Add --write to apply the patch."),h.pass}function _(t,e){let s=(0,g.existsSync)(t)?(0,g.readFileSync)(
t):void 0;if(s?.length&&!s.includes("Written by shiftguard"))throw new r.a(`${t} exists and is not one of our scripts. Name another file.`);return{path:t,before:s,after:Buffer.from(e),mode:493}}var B=`\
shiftguard stops Terraform from destroying resources because a list changed order.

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
`;async function D(t,e){try{let s=j(t);if(typeof s=="string")return e.out(s==="help"?B:`${f.a.version}
`),h.pass;let i={...s.settings,stdin:e.stdin,progress:a=>e.err(`> ${(0,r.e)(a)}
`)};return s.command==="fix"?await W(s,i,e):await G(s,i,e)}catch(s){let i=s instanceof r.a?"":"an unexpected error, please report it: ";return e.err(`shiftguard: ${i}${(0,r.f)((0,r.c)(s))}
`),h.error}}async function G({format:t},e,s){let i=await(0,r.kb)(e),a=i.plans.filter(({error:n})=>n);if(a.length<i.plans.length){let n={text:()=>(0,f.f)(i,s.hasColour),markdown:()=>(0,f.d)(i),json:()=>(0,f.b)(
i),sarif:()=>(0,f.e)(i)};s.out(n[t]())}for(let{name:n,error:o}of a)s.err(`shiftguard: ${(0,r.e)(n)}: ${(0,r.f)(`${o?.message}
${o?.detail}`.trim())}
`);return a.length?h.error:(0,r.za)(i)==="block"?h.block:h.pass}var{env:u}=process,x=(0,m.fstatSync)(1).isCharacterDevice()&&process.stdout.isTTY===!0;function H(t){if(x){process.stdout.write(t);return}
for(let e=Buffer.from(t);e.length;)try{e=e.subarray((0,m.writeSync)(1,e))}catch(s){if((0,r.d)(s)==="EPIPE")return;if((0,r.d)(s)!=="EAGAIN")throw s;Atomics.wait(new Int32Array(new SharedArrayBuffer(4)),
0,0,1)}}process.exitCode=h.error,D(process.argv.slice(2),{stdin:{[Symbol.asyncIterator]:()=>process.stdin[Symbol.asyncIterator]()},out:H,err:t=>process.stderr.write(t),isTerminal:x,hasColour:!u.NO_COLOR&&
(u.FORCE_COLOR?u.FORCE_COLOR!=="0":x&&u.TERM!=="dumb")}).then(t=>{process.exitCode=t});
