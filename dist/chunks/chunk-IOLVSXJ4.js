import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);
import{append,child,eachLeaf,marksAny}from"./chunk-J6J5QDXQ.js";var SHORTEST_INSIDE=4,isWordCharacter=char=>/[\p{L}\p{N}]/u.test(char??""),Secrets=class{values=new Set;byOpening=new Map;attributes=new Set;addValue(value){eachLeaf(value,leaf=>{for(let text of[String(
leaf),...String(leaf).split(/\r?\n/).filter(line=>line.length>7)])!text||this.values.has(text)||(this.values.add(text),text.length>=SHORTEST_INSIDE&&append(this.byOpening,text.slice(0,SHORTEST_INSIDE),
text))})}addMarked(block,mask,sides,path=[]){if(mask===!0){this.addAttribute(block,path);for(let side of sides)this.addValue(side)}else if(marksAny(mask))for(let[key,inner]of Object.entries(mask)){let innerSides=sides.
map(side=>child(side,key));this.addMarked(block,inner,innerSides,[...path,key])}}addAttribute(block,path){this.attributes.add([block,...path].join("\0"));for(let i=1;i<path.length;i++)this.attributes.
add(`${[block,...path.slice(0,i)].join("\0")}\0*`)}hidesAttribute(block,path){if(!this.attributes.size)return!1;let prefix=block;for(let step of path){if(this.attributes.has(prefix))return!0;prefix+=`\
\0${step}`}return this.attributes.has(prefix)||this.attributes.has(`${prefix}\0*`)}hidesText(text){return this.values.size>0&&(this.values.has(text)||this.scrub(text)!==text)}allows(block,path,text){return!this.
hidesAttribute(block,path)&&!this.hidesText(text)}scrub(text){if(!this.values.size)return text;let clean="",copied=0;for(let i=0;i<text.length;i++){let length=this.secretAt(text,i);length&&(i>=copied&&
(clean+=`${text.slice(copied,i)}(sensitive)`),copied=Math.max(copied,i+length))}return clean+text.slice(copied)}secretAt(text,at){let longest=0;for(let secret of this.byOpening.get(text.slice(at,at+SHORTEST_INSIDE))??
[])secret.length>longest&&text.startsWith(secret,at)&&(longest=secret.length);if(longest||isWordCharacter(text[at-1]))return longest;let word=text.slice(at,at+SHORTEST_INSIDE-1);return this.values.has(
word)&&!isWordCharacter(text[at+word.length])?word.length:0}};export{Secrets};
