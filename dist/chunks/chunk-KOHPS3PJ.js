import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);
import{append,compareText,groupBy}from"./chunk-J6J5QDXQ.js";import{Declined}from"./chunk-U6V6NALS.js";var Diff=class{diff(oldStr,newStr,options={}){let callback;typeof options=="function"?(callback=options,options={}):"callback"in options&&(callback=options.callback);let oldString=this.castInput(oldStr,
options),newString=this.castInput(newStr,options),oldTokens=this.removeEmpty(this.tokenize(oldString,options)),newTokens=this.removeEmpty(this.tokenize(newString,options));return this.diffWithOptionsObj(
oldTokens,newTokens,options,callback)}diffWithOptionsObj(oldTokens,newTokens,options,callback){var _a;let done=value=>{if(value=this.postProcess(value,options),callback){setTimeout(function(){callback(
value)},0);return}else return value},newLen=newTokens.length,oldLen=oldTokens.length,editLength=1,maxEditLength=newLen+oldLen;options.maxEditLength!=null&&(maxEditLength=Math.min(maxEditLength,options.
maxEditLength));let maxExecutionTime=(_a=options.timeout)!==null&&_a!==void 0?_a:1/0,abortAfterTimestamp=Date.now()+maxExecutionTime,bestPath=[{oldPos:-1,lastComponent:void 0}],newPos=this.extractCommon(
bestPath[0],newTokens,oldTokens,0,options);if(bestPath[0].oldPos+1>=oldLen&&newPos+1>=newLen)return done(this.buildValues(bestPath[0].lastComponent,newTokens,oldTokens));let minDiagonalToConsider=-1/0,
maxDiagonalToConsider=1/0,execEditLength=()=>{for(let diagonalPath=Math.max(minDiagonalToConsider,-editLength);diagonalPath<=Math.min(maxDiagonalToConsider,editLength);diagonalPath+=2){let basePath,removePath=bestPath[diagonalPath-
1],addPath=bestPath[diagonalPath+1];removePath&&(bestPath[diagonalPath-1]=void 0);let canAdd=!1;if(addPath){let addPathNewPos=addPath.oldPos-diagonalPath;canAdd=addPath&&0<=addPathNewPos&&addPathNewPos<
newLen}let canRemove=removePath&&removePath.oldPos+1<oldLen;if(!canAdd&&!canRemove){bestPath[diagonalPath]=void 0;continue}if(!canRemove||canAdd&&removePath.oldPos<addPath.oldPos?basePath=this.addToPath(
addPath,!0,!1,0,options):basePath=this.addToPath(removePath,!1,!0,1,options),newPos=this.extractCommon(basePath,newTokens,oldTokens,diagonalPath,options),basePath.oldPos+1>=oldLen&&newPos+1>=newLen)return done(
this.buildValues(basePath.lastComponent,newTokens,oldTokens))||!0;bestPath[diagonalPath]=basePath,basePath.oldPos+1>=oldLen&&(maxDiagonalToConsider=Math.min(maxDiagonalToConsider,diagonalPath-1)),newPos+
1>=newLen&&(minDiagonalToConsider=Math.max(minDiagonalToConsider,diagonalPath+1))}editLength++};if(callback)(function exec(){setTimeout(function(){if(editLength>maxEditLength||Date.now()>abortAfterTimestamp)
return callback(void 0);execEditLength()||exec()},0)})();else for(;editLength<=maxEditLength&&Date.now()<=abortAfterTimestamp;){let ret=execEditLength();if(ret)return ret}}addToPath(path,added,removed,oldPosInc,options){
let last=path.lastComponent;return last&&!options.oneChangePerToken&&last.added===added&&last.removed===removed?{oldPos:path.oldPos+oldPosInc,lastComponent:{count:last.count+1,added,removed,previousComponent:last.
previousComponent}}:{oldPos:path.oldPos+oldPosInc,lastComponent:{count:1,added,removed,previousComponent:last}}}extractCommon(basePath,newTokens,oldTokens,diagonalPath,options){let newLen=newTokens.length,
oldLen=oldTokens.length,oldPos=basePath.oldPos,newPos=oldPos-diagonalPath,commonCount=0;for(;newPos+1<newLen&&oldPos+1<oldLen&&this.equals(oldTokens[oldPos+1],newTokens[newPos+1],options);)newPos++,oldPos++,
commonCount++,options.oneChangePerToken&&(basePath.lastComponent={count:1,previousComponent:basePath.lastComponent,added:!1,removed:!1});return commonCount&&!options.oneChangePerToken&&(basePath.lastComponent=
{count:commonCount,previousComponent:basePath.lastComponent,added:!1,removed:!1}),basePath.oldPos=oldPos,newPos}equals(left,right,options){return options.comparator?options.comparator(left,right):left===
right||!!options.ignoreCase&&left.toLowerCase()===right.toLowerCase()}removeEmpty(array){let ret=[];for(let i=0;i<array.length;i++)array[i]&&ret.push(array[i]);return ret}castInput(value,options){return value}tokenize(value,options){
return Array.from(value)}join(chars){return chars.join("")}postProcess(changeObjects,options){return changeObjects}get useLongestToken(){return!1}buildValues(lastComponent,newTokens,oldTokens){let components=[],
nextComponent;for(;lastComponent;)components.push(lastComponent),nextComponent=lastComponent.previousComponent,delete lastComponent.previousComponent,lastComponent=nextComponent;components.reverse();let componentLen=components.
length,componentPos=0,newPos=0,oldPos=0;for(;componentPos<componentLen;componentPos++){let component=components[componentPos];if(component.removed)component.value=this.join(oldTokens.slice(oldPos,oldPos+
component.count)),oldPos+=component.count;else{if(!component.added&&this.useLongestToken){let value=newTokens.slice(newPos,newPos+component.count);value=value.map(function(value2,i){let oldValue=oldTokens[oldPos+
i];return oldValue.length>value2.length?oldValue:value2}),component.value=this.join(value)}else component.value=this.join(newTokens.slice(newPos,newPos+component.count));newPos+=component.count,component.
added||(oldPos+=component.count)}}return components}};var LineDiff=class extends Diff{constructor(){super(...arguments),this.tokenize=tokenize}equals(left,right,options){return options.ignoreWhitespace?((!options.newlineIsToken||!left.includes(`
`))&&(left=left.trim()),(!options.newlineIsToken||!right.includes(`
`))&&(right=right.trim())):options.ignoreNewlineAtEof&&!options.newlineIsToken&&(left.endsWith(`
`)&&(left=left.slice(0,-1)),right.endsWith(`
`)&&(right=right.slice(0,-1))),super.equals(left,right,options)}},lineDiff=new LineDiff;function diffLines(oldStr,newStr,options){return lineDiff.diff(oldStr,newStr,options)}function tokenize(value,options){options.stripTrailingCr&&(value=value.replace(/\r\n/g,`
`));let retLines=[],linesAndNewlines=value.split(/(\n|\r\n)/);linesAndNewlines[linesAndNewlines.length-1]||linesAndNewlines.pop();for(let i=0;i<linesAndNewlines.length;i++){let line=linesAndNewlines[i];
i%2&&!options.newlineIsToken?retLines[retLines.length-1]+=line:retLines.push(line)}return retLines}function structuredPatch(oldFileName,newFileName,oldStr,newStr,oldHeader,newHeader,options){let optionsObj;options?typeof options=="function"?optionsObj={callback:options}:optionsObj=options:optionsObj=
{},typeof optionsObj.context>"u"&&(optionsObj.context=4);let context=optionsObj.context;if(optionsObj.newlineIsToken)throw new Error("newlineIsToken may not be used with patch-generation functions, on\
ly with diffing functions");if(optionsObj.callback){let{callback}=optionsObj;diffLines(oldStr,newStr,Object.assign(Object.assign({},optionsObj),{callback:diff=>{let patch=diffLinesResultToPatch(diff);
callback(patch)}}))}else return diffLinesResultToPatch(diffLines(oldStr,newStr,optionsObj));function diffLinesResultToPatch(diff){if(!diff)return;diff.push({value:"",lines:[]});function contextLines(lines){
return lines.map(function(entry){return" "+entry})}let hunks=[],oldRangeStart=0,newRangeStart=0,curRange=[],oldLine=1,newLine=1;for(let i=0;i<diff.length;i++){let current=diff[i],lines=current.lines||
splitLines(current.value);if(current.lines=lines,current.added||current.removed){if(!oldRangeStart){let prev=diff[i-1];oldRangeStart=oldLine,newRangeStart=newLine,prev&&(curRange=context>0?contextLines(
prev.lines.slice(-context)):[],oldRangeStart-=curRange.length,newRangeStart-=curRange.length)}for(let line of lines)curRange.push((current.added?"+":"-")+line);current.added?newLine+=lines.length:oldLine+=
lines.length}else{if(oldRangeStart)if(lines.length<=context*2&&i<diff.length-2)for(let line of contextLines(lines))curRange.push(line);else{let contextSize=Math.min(lines.length,context);for(let line of contextLines(
lines.slice(0,contextSize)))curRange.push(line);let hunk={oldStart:oldRangeStart,oldLines:oldLine-oldRangeStart+contextSize,newStart:newRangeStart,newLines:newLine-newRangeStart+contextSize,lines:curRange};
hunks.push(hunk),oldRangeStart=0,newRangeStart=0,curRange=[]}oldLine+=lines.length,newLine+=lines.length}}for(let hunk of hunks)for(let i=0;i<hunk.lines.length;i++)hunk.lines[i].endsWith(`
`)?hunk.lines[i]=hunk.lines[i].slice(0,-1):(hunk.lines.splice(i+1,0,"\\ No newline at end of file"),i++);return{oldFileName,newFileName,oldHeader,newHeader,hunks}}}function splitLines(text){let hasTrailingNl=text.endsWith(`
`),result=text.split(`
`).map(line=>line+`
`);return hasTrailingNl?result.pop():result.push(result.pop().slice(0,-1)),result}function changesIn({workTree,edited}){return Array.from(edited,([link,{text,encoding}])=>{let path=workTree.locate(link)??link,old=workTree.read(path);return{path,name:workTree.nameOf(path),before:old&&
Buffer.from(old.text,old.encoding),after:Buffer.from(text,encoding)}}).filter(({before,after})=>!before?.equals(after)).sort((a,b)=>compareText(a.name,b.name))}function patchOf(changes,secrets){let parts=changes.
map(change=>[3,2,1].map(context=>filePatch(change,context)).find(patch=>!secrets.hidesText(patch.toString().replace(/^(diff|---|\+\+\+|@@|new file) .*/gm,""))));return parts.includes(void 0)?void 0:Buffer.
concat(parts)}function filePatch({name,before,after},context){let{hunks}=structuredPatch("","",before?.toString("latin1")??"",after.toString("latin1"),"","",{context}),[a,b]=[gitPath(`a/${name}`),gitPath(
`b/${name}`)],tab=name.includes(" ")&&!a.startsWith('"')?"	":"",lines=[`diff --git ${a} ${b}`,...before?[`--- ${a}${tab}`]:["new file mode 100644","--- /dev/null"],`+++ ${b}${tab}`,...hunks.flatMap(({
oldStart,oldLines,newStart,newLines,lines:lines2})=>[`@@ -${oldLines?oldStart:oldStart-1},${oldLines} +${newStart},${newLines} @@`,...lines2])];return Buffer.from(`${lines.join(`
`)}
`,"latin1")}function gitPath(path){let bytes=Buffer.from(path).toString("latin1"),escaped=bytes.replace(/[^ !#-[\]-~]/g,char=>`\\${char.charCodeAt(0).toString(8).padStart(3,"0")}`);return escaped===bytes?
path:`"${escaped}"`}var depthOf=({text})=>/^[([{]$/.test(text)?1:/^[)\]}]$/.test(text)?-1:0,widthOf=text=>[...text.replace(/^\ufeff/,"")].length;function realign(text,tokens,touched){let lines=intoLines(text,tokens),isTouched=line=>touched.
some(({start,end})=>start<=line.end&&end>=line.start),changed=new Set(lines.filter(isTouched)),align=(cell,gap,before)=>{for(let run of runsOf(text,lines,line=>line[cell]!==void 0)){if(!run.some(line=>changed.
has(line)))continue;let column=Math.max(...run.map(line=>widthOf(before(line))));for(let line of run)line.gaps[gap]=" ".repeat(column-widthOf(before(line))+1),changed.add(line)}},code=line=>line.lead+
(line.assignment===void 0?"":line.gaps[0]+line.assignment);align("assignment",0,line=>line.lead),align("comment",1,code);let result="",copied=0;for(let line of lines)result+=text.slice(copied,line.start)+
code(line)+(line.comment===void 0?"":line.gaps[1]+line.comment),copied=line.end;return result+text.slice(copied)}function intoLines(text,tokens){let rows=[];for(let[i,token]of tokens.entries())(i===0||
text.slice(tokens[i-1].end,token.start).includes(`
`))&&rows.push([]),rows.at(-1)?.push(token);return rows.map(row=>{let[first,last]=[row[0],row.at(-1)],comment=row.length>1&&last.isComment&&!last.text.startsWith("/*")?last:void 0,code=comment?row.slice(
0,-1):row,at=code.findIndex(token=>token.text==="="),isClosed=at>0&&code.slice(at).reduce((depth,token)=>depth+depthOf(token),0)===0,start=text.lastIndexOf(`
`,first.start)+1,codeEnd=code.at(-1).end,[leadEnd,valueStart]=isClosed?[code[at-1].end,code[at].start]:[codeEnd,codeEnd];return{start,end:last.end,lead:text.slice(start,leadEnd),assignment:isClosed?text.
slice(valueStart,codeEnd):void 0,comment:comment?.text,gaps:[text.slice(leadEnd,valueStart),text.slice(codeEnd,comment?.start??codeEnd)]}})}function runsOf(text,lines,belongs){let runs=[];for(let[i,line]of lines.
entries()){if(!belongs(line))continue;let previous=lines[i-1];previous&&belongs(previous)&&text.slice(previous.end,line.start).split(`
`).length===2?runs.at(-1)?.push(line):runs.push([line])}return runs}var Edits=class{constructor(tree){this.tree=tree}tree;edits=new Map;endings=new Map;replace(path,{start,end},text){append(this.edits,path,{start,end,text})}insert(path,at,text){this.replace(path,{start:at,
end:at},text)}addBlock(path,text){append(this.endings,path,text)}apply(){let files=new Map;for(let path of new Set([...this.edits.keys(),...this.endings.keys()])){let{text,encoding}=this.tree.read(path)??
{text:"",encoding:"utf8"},newline=(text||(this.tree.root.files[0]?.text??"")).includes(`\r
`)?`\r
`:`
`,edits=[...this.edits.get(path)??[],...this.ending(path,text)],spelled=added=>{let lines=added.replace(/\r?\n/g,newline);if(encoding==="latin1"&&/[^\0-\xff]/.test(lines))throw new Declined(`${path} i\
s not UTF-8, and cannot hold the new keys`);return lines},[edited,touched]=splice(text,edits.map(edit=>({...edit,text:spelled(edit.text)})));files.set(path,{text:realign(edited,this.tree.parser.tokens(
edited),touched),encoding})}return this.tree.withFiles(files)}ending(path,text){let blocks=this.endings.get(path);if(!blocks)return[];let gap=!text.trim()||/\n\r?\n$/.test(text)?"":text.endsWith(`
`)?`
`:`

`;return[{start:text.length,end:text.length,text:`${gap}${blocks.join(`

`)}
`}]}};function splice(text,edits){let distinct=[...groupBy(edits,({start,end,text:text2})=>`${start} ${end} ${text2}`).values()].map(([edit])=>edit),touched=[],result="",copied=0;for(let edit of distinct.
sort((a,b)=>a.start-b.start||a.end-b.end)){if(edit.start<copied)throw new Declined("two of its changes fall on the same expression");result+=text.slice(copied,edit.start),touched.push({start:result.length,
end:result.length+edit.text.length}),result+=edit.text,copied=edit.end}return[result+text.slice(copied),touched]}export{changesIn,patchOf,Edits};
