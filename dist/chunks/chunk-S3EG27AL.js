import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);
import{isUtf8}from"node:buffer";import{existsSync,readdirSync,readFileSync,realpathSync,statSync}from"node:fs";import{dirname,isAbsolute,join,relative,resolve,sep}from"node:path";var NOT_SOURCE=new Set(
[".git",".terraform",".terragrunt-cache","node_modules"]),LARGEST_FILE=2**24;function isInside(outer,path){let steps=relative(outer,path);return steps!==".."&&!steps.startsWith(`..${sep}`)&&!isAbsolute(
steps)}var WorkTree=class{top;isBounded;constructor(dir,workspace){let real=realpathSync(dir),repository=repositoryAround(real),outer=realpathSync(workspace??"."),isInOuter=isInside(outer,real);this.isBounded=
repository!==void 0||workspace!==void 0;let isBeyond=repository&&workspace&&isInOuter&&!isInside(outer,repository);this.top=repository&&!isBeyond?repository:isInOuter&&dirname(outer)!==outer?outer:real}locate(path){
if(!existsSync(path))return;let real=realpathSync(path);return!this.isBounded||isInside(this.top,real)?real:void 0}list(dir){let real=this.locate(dir);return real&&statSync(real).isDirectory()?readdirSync(
real).sort():[]}read(path){let real=this.locate(path),stats=real?statSync(real):void 0;if(!real||!stats?.isFile()||stats.size>LARGEST_FILE)return;let bytes=readFileSync(real),encoding=isUtf8(bytes)?"u\
tf8":"latin1";return{text:bytes.toString(encoding),encoding}}nameOf(path){return relative(this.top,path).split(sep).join("/")}moduleDirs(dir=this.top){let entries=readdirSync(dir,{withFileTypes:!0}).sort(
(a,b)=>a.name<b.name?-1:1),inner=entries.filter(entry=>entry.isDirectory()&&!NOT_SOURCE.has(entry.name));return[...entries.some(({name})=>/^[^.].*\.(tf|tofu)(\.json)?$/.test(name))?[dir]:[],...inner.flatMap(
({name})=>this.moduleDirs(join(dir,name)))]}};function repositoryAround(dir){return existsSync(join(dir,".git"))?dir:dirname(dir)===dir?void 0:repositoryAround(resolve(dir,".."))}export{NOT_SOURCE,isInside,WorkTree};
