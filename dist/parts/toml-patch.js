(function (module, require) {
var H=Object.defineProperty;var Ze=Object.getOwnPropertyDescriptor;var ze=Object.getOwnPropertyNames;var Ve=Object.prototype.hasOwnProperty;var Re=(e,t)=>{for(var n in t)H(e,n,{get:t[n],enumerable:!0})},Je=(e,t,n,l)=>{if(t&&typeof t=="object"||typeof t=="function")for(let i of ze(t))!Ve.call(e,i)&&i!==n&&H(e,i,{get:()=>t[i],enumerable:!(l=
Ze(t,i))||l.enumerable});return e};var He=e=>Je(H({},"__esModule",{value:!0}),e);var Kt={};Re(Kt,{parse:()=>Pe});module.exports=He(Kt);var Q,q;function Ye(e){if(Q===e&&q!==void 0)return q;let t=$e(e);return Q=e,q=t,t}function Ge(){Q=void 0,q=void 0}function k(e,t){let n=Array.isArray(e)?e:$e(e);if(n.length===0)return{line:1,column:t};let l=0,i=n.length-1;for(;l<i;){let a=l+i>>>1;n[a]<t?l=a+1:i=a}n[l]<t&&l++;let r=l+1;return{line:r,column:t-(n[r-
2]+1||0)}}function ee(e,t){let n=Ye(e),l=n[t.line-2]===void 0?0:n[t.line-2]+1,i=n[t.line-1]||e.length;return e.substring(l,i)}function $e(e){let t=[];for(let n=0;n<e.length;n++){let l=e.charCodeAt(n);
l===10?t.push(n):l===13&&(e.charCodeAt(n+1)===10?(t.push(n+1),n++):t.push(n))}return t.push(e.length),t}function E(e){return{line:e.line,column:e.column}}function Ie(e){return{start:E(e.start),end:E(e.
end)}}var o=class extends Error{line;column;constructor(e,t,n){let l=`Error parsing TOML (${t.line}, ${t.column+1}):
`;if(e){let i=ee(e,t),r=`${Xe(t.column)}^`;i&&(l+=`${i}
${r}
`)}l+=n,super(l),this.line=t.line,this.column=t.column}};function Xe(e,t=" "){return t.repeat(e)}var Qe=/[\w,\d,",',+,\-,_]/;function et(){return{reference:null,mixed:!1}}function*tt(e,t){let n=e.length,l=0,i=t??et(),r=[],a=(s,f)=>({start:k(r,s),end:k(r,f)});for(;l<n;){let s=e.charCodeAt(l);if((s<=
31||s===127)&&s!==9&&s!==13&&s!==10)throw new o(e,k(r,l),`Control char 0x${s.toString(16).toUpperCase().padStart(2,"0")} not allowed`);if(s===13&&(l+1>=n||e.charCodeAt(l+1)!==10))throw new o(e,k(r,l),
"Standalone CR; must be CRLF or LF");if(s!==32&&s!==9&&s!==13)if(s===10)c(l);else if(s===91||s===93)yield{type:"Bracket",raw:e[l],loc:a(l,l+1)};else if(s===123||s===125)yield{type:"Curly",raw:e[l],loc:a(
l,l+1)};else if(s===61)yield{type:"Equal",raw:"=",loc:a(l,l+1)};else if(s===44)yield{type:"Comma",raw:",",loc:a(l,l+1)};else if(s===46)yield{type:"Dot",raw:".",loc:a(l,l+1)};else if(s===35)yield u();else{
let f=Y(e,l,"'")||Y(e,l,'"');f?yield m(f):yield h()}l++}function c(s){r.push(s);let f=s>0&&e.charCodeAt(s-1)===13?`\r
`:`
`;i.reference===null?i.reference=f:i.reference!==f&&(i.mixed=!0)}function u(){let s=l;for(;l+1<n;){let f=e.charCodeAt(l+1);if(f===10||f===13)break;l++;let d=e.charCodeAt(l);if((d<=31||d===127)&&d!==9)
throw new o(e,k(r,l),`Control char 0x${d.toString(16).toUpperCase().padStart(2,"0")} not allowed`)}return{type:"Comment",raw:e.slice(s,l+1),loc:a(s,l+1)}}function m(s){let f=l,d=s+s+s;for(l+=3;l<n;){if(Y(
e,l,s)){let y=3;for(;e[l+y]===s;)y++;if(y>=6)throw new o(e,k(r,l),`Invalid multiline string: ${y} consecutive ${s} characters`);if(y===3){l+=2;break}l+=y-3,l+=2;break}let g=e.charCodeAt(l);if(g===13&&
(l+1>=n||e.charCodeAt(l+1)!==10))throw new o(e,k(r,l),"Standalone CR in multiline string; must be CRLF or LF");if((g<=31||g===127)&&g!==9&&g!==10&&g!==13){let y=s==='"'?"multiline basic strings":"mult\
iline literal strings",b=`0x${g.toString(16).toUpperCase().padStart(2,"0")}`,p="";g===0?p="Null":g===127&&(p="DEL");let v=p?`${p} (${b}) not allowed in ${y}`:`Control char ${b} not allowed in ${y}`;throw new o(
e,k(r,l),v)}g===10&&c(l),l++}if(l>=n){if(s==='"'){let g=0,y=n-1;for(;y>=0&&e[y]==="\\";)g++,y--;if(g>0&&g%2!=0)throw new o(e,k(r,l),`Unterminated multiline ${d} (possible escape issue)`)}throw new o(e,
k(r,l),`Unterminated multiline ${d}`)}return{type:"Literal",raw:e.slice(f,l+1),loc:a(f,l+1)}}function h(){let s=e[l];if(!Qe.test(s))throw new o(e,k(r,l),`Unexpected char "${s}"`);let f=l,d=s==='"',g=s===
"'";for(;l<n&&!(l+1>=n);){let y=e.charCodeAt(l+1);if(!(d||g)&&(y===32||y===9||y===10||y===13||y===44||y===46||y===93||y===125||y===61||y===35))break;if(l++,!(d||g)){let p=e.charCodeAt(l);if(p<=31||p===
127)throw new o(e,k(r,l),`Control char 0x${p.toString(16).toUpperCase().padStart(2,"0")} not allowed in unquoted value`)}if(d||g){let p=e.charCodeAt(l);if((p<=31||p===127)&&p!==9){let v=d?"basic strin\
gs":"literal strings",T=`0x${p.toString(16).toUpperCase().padStart(2,"0")}`,S="";p===10?S="Newline":p===13?S="Carriage return":p===0?S="Null":p===127&&(S="DEL");let w=S?`${S} (${T}) not allowed in ${v}`:
`Control char ${T} not allowed in ${v}`;throw new o(e,k(r,l),w)}}let b=e[l];if(b==='"'&&!g&&(d=!d),b==="'"&&!d&&(g=!g),l+1>=n)break;if(d&&b==="\\"){let p=e[l+1];(p==='"'||p==="\\")&&l++}}if(d||g)throw new o(
e,k(r,f),`Expected close of string with ${d?'"':"'"}`);return{type:"Literal",raw:e.slice(f,l+1),loc:a(f,l+1)}}}function Y(e,t,n){if(!n||e[t]!==n||e[t+1]!==n||e[t+2]!==n)return!1;if(n==="'")return n;let l=0,
i=t-1;for(;i>=0&&e[i]==="\\";)l++,i--;return(l===0||l%2==0)&&n}var $=new Int8Array(128);$.fill(-1);for(let e=0;e<10;e++)$[48+e]=e;for(let e=0;e<6;e++)$[65+e]=10+e,$[97+e]=10+e;function C(e){let t=e.charCodeAt(
0);return t<128&&$[t]!==-1}function lt(e,t){return $[e.charCodeAt(t)]<<12|$[e.charCodeAt(t+1)]<<8|$[e.charCodeAt(t+2)]<<4|$[e.charCodeAt(t+3)]}function Ae(e){return e.startsWith("'''")?he(e.slice(3,e.
length-3)):e.startsWith("'")?e.slice(1,e.length-1):e.startsWith('"""')?de(he(e.slice(3,e.length-3)),!0):e.startsWith('"')?de(e.slice(1,e.length-1),!1):e}function de(e,t){let n=e.length;if(!t&&e.indexOf(
"\\")===-1)return e;let l=[],i=0;for(let r=0;r<n;r++){if(e[r]!=="\\")continue;if(r>i&&l.push(e.slice(i,r)),r++,r>=n)throw Error("Trailing backslash");let a=e[r];switch(a){case"b":l.push("\b");break;case"\
t":l.push("	");break;case"n":l.push(`
`);break;case"f":l.push("\f");break;case"r":l.push("\r");break;case'"':l.push('"');break;case"\\":l.push("\\");break;case"e":l.push("\x1B");break;case"u":{if(r+4>n||!C(e[r+1])||!C(e[r+2])||!C(e[r+3])||
!C(e[r+4]))throw Error(`Invalid Unicode escape: \\u${e.slice(r+1,r+5)}`);let c=lt(e,r+1);if(c>=55296&&c<=57343)throw Error(`Invalid \\u${e.slice(r+1,r+5)}: surrogates not allowed`);l.push(String.fromCharCode(
c)),r+=4;break}case"U":{if(r+8>n)throw Error(`Invalid Unicode escape: \\U${e.slice(r+1,r+9)}`);for(let u=1;u<=8;u++)if(!C(e[r+u]))throw Error(`Invalid Unicode escape: \\U${e.slice(r+1,r+9)}`);let c=parseInt(
e.slice(r+1,r+9),16);if(c>=55296&&c<=57343)throw Error(`Invalid \\U${e.slice(r+1,r+9)}: surrogates not allowed`);l.push(String.fromCodePoint(c)),r+=8;break}case"x":{if(r+2>n||!C(e[r+1])||!C(e[r+2]))throw Error(
`Invalid hex escape: \\x${e.slice(r+1,r+3)}`);let c=$[e.charCodeAt(r+1)]<<4|$[e.charCodeAt(r+2)];l.push(String.fromCharCode(c)),r+=2;break}default:if(t&&(a===`
`||a==="\r"||a===" "||a==="	")){let c=a===`
`||a==="\r",u=r;for(;u<n&&(e[u]===" "||e[u]==="	"||e[u]===`
`||e[u]==="\r");)(e[u]===`
`||e[u]==="\r")&&(c=!0),u++;if(!c)throw Error(`Invalid escape sequence: \\${a}`);r=u-1;break}throw Error(`Invalid escape sequence: \\${a}`)}i=r+1}return i===0?e:(i<n&&l.push(e.slice(i)),l.join(""))}function he(e){
return e.charCodeAt(0)===10?e.slice(1):e.charCodeAt(0)===13&&e.charCodeAt(1)===10?e.slice(2):e}var nt=class{iterator;index;value;done;peeked;constructor(e){this.iterator=e,this.index=-1,this.value=void 0,
this.done=!1,this.peeked=null}next(){if(this.done)return pe();let e=this.peeked||this.iterator.next();return this.index+=1,this.value=e.value,this.done=e.done??!1,this.peeked=null,e}peek(){return this.
done?pe():(this.peeked||=this.iterator.next(),this.peeked)}[Symbol.iterator](){return this}},it=Object.freeze({value:void 0,done:!0});function pe(){return it}var rt=new WeakMap;function xe(e,t){rt.set(
e,t)}function O(e){return{year:String(e.getUTCFullYear()).padStart(4,"0"),month:String(e.getUTCMonth()+1).padStart(2,"0"),day:String(e.getUTCDate()).padStart(2,"0"),hours:String(e.getUTCHours()).padStart(2,
"0"),minutes:String(e.getUTCMinutes()).padStart(2,"0"),seconds:String(e.getUTCSeconds()).padStart(2,"0"),ms:e.getUTCMilliseconds()}}function Oe(e){return e===0?"":String(e).padStart(3,"0").replace(/0+$/,
"")}var Ce=/\.(\d+)\s*$/,Ee=/\.(\d+)(?:[Zz]|[+-]\d{2}:\d{2})\s*$/;function ot(e,t){var n;return((n=e.match(t))==null?void 0:n[1])??""}function De(e,t,n){let l=ot(t,n),i=l.length>l.replace(/0+$/,"").length?
Math.max(l.length,e.length):e.length;return i===0?"":"."+e.padEnd(i,"0")}function at(e){let t=e.toISOString().match(/\.(\d+)/);return t?t[1]:""}function N(e,t,n,l=Ce){let i=at(e).replace(/0+$/,"");return i.
length>Oe(t).length?De(i,n,l):J(t,n,l)}function J(e,t,n=Ce){let l=Oe(e);if(t&&t.includes(".")){let i=t.match(n);return i&&i[1].startsWith(String(e).padStart(3,"0"))?"."+i[1]:De(l,t,n)}return l?"."+l:""}
function _e(e){if(e==="Z")return 0;let t=e[0]==="+"?1:-1,[n,l]=e.slice(1).split(":");return t*(parseInt(n)*60+parseInt(l))}var st=class x{static IS_DATE_ONLY=/^\d{4}-\d{2}-\d{2}$/;static IS_TIME_ONLY=/^\d{2}:\d{2}(?::\d{2})?(?:\.\d+)?$/;static IS_LOCAL_DATETIME_T=/^\d{4}-\d{2}-\d{2}[Tt]\d{2}:\d{2}(?::\d{2})?(?:\.\d+)?$/;static IS_LOCAL_DATETIME_SPACE=/^\d{4}-\d{2}-\d{2} \d{2}:\d{2}(?::\d{2})?(?:\.\d+)?$/;static IS_OFFSET_DATETIME_T=/^\d{4}-\d{2}-\d{2}[Tt]\d{2}:\d{2}(?::\d{2})?(?:\.\d+)?(?:[Zz]|[+-]\d{2}:\d{2})$/;static IS_OFFSET_DATETIME_SPACE=/^\d{4}-\d{2}-\d{2} \d{2}:\d{2}(?::\d{2})?(?:\.\d+)?(?:[Zz]|[+-]\d{2}:\d{2})$/;static IS_FULL_DATE=/(\d{4})-(\d+)-(\d+)/;static IS_FULL_TIME=/(\d+):(\d+)(?::(\d+))?/;static createDateWithOriginalFormat(t,n){
if(x.IS_DATE_ONLY.test(n)){if(t.getUTCHours()!==0||t.getUTCMinutes()!==0||t.getUTCSeconds()!==0||t.getUTCMilliseconds()!==0){if(t instanceof F)return t;let i=t.toISOString().replace("Z","");return i=i.
replace(/\.000$/,""),new L(i,!1)}let l=t.toISOString().split("T")[0];return new ce(l)}if(x.IS_TIME_ONLY.test(n)){let l=O(t),i=N(t,l.ms,n);return new ue(`${l.hours}:${l.minutes}:${l.seconds}${i}`)}if(x.
IS_LOCAL_DATETIME_T.test(n)){let l=O(t),i=N(t,l.ms,n),r=`${l.year}-${l.month}-${l.day}T${l.hours}:${l.minutes}:${l.seconds}${i}`;return new L(r,!1,r)}if(x.IS_LOCAL_DATETIME_SPACE.test(n)){let l=O(t),i=N(
t,l.ms,n),r=`${l.year}-${l.month}-${l.day} ${l.hours}:${l.minutes}:${l.seconds}${i}`;return new L(r,!0,r)}if(x.IS_OFFSET_DATETIME_T.test(n)||x.IS_OFFSET_DATETIME_SPACE.test(n)){let l=n.match(/([+-]\d{2}:\d{2}|[Zz])$/),
i=l?l[1]==="z"?"Z":l[1]:"Z",r=x.IS_OFFSET_DATETIME_SPACE.test(n),a=O(new Date(t.getTime()+_e(i)*6e4)),c=r?" ":"T",u=N(t,a.ms,n,Ee);return new F(`${a.year}-${a.month}-${a.day}${c}${a.hours}:${a.minutes}\
:${a.seconds}${u}${i}`,r)}return t}},ce=class extends Date{constructor(e){super(e)}toISOString(){let e=O(this);return`${e.year}-${e.month}-${e.day}`}},ue=class extends Date{originalFormat;constructor(e,t=e){
let n=e;/:\d{2}:\d{2}/.test(e)||(n=e+":00"),super(`0000-01-01T${n}Z`),this.originalFormat=t}toISOString(){let e=O(this);return`${e.hours}:${e.minutes}:${e.seconds}${J(e.ms,this.originalFormat)}`}},L=class extends Date{useSpaceSeparator=!1;originalFormat;constructor(e,t=!1,n){
let l=e;/\d{2}:\d{2}:\d{2}/.test(e)||(l=e.replace(/(\d{2}:\d{2})([\s\-+TZ]|$)/,"$1:00$2")),super(l.replace(" ","T")+"Z"),this.useSpaceSeparator=t,this.originalFormat=n||e}toISOString(){let e=O(this),t=this.
useSpaceSeparator?" ":"T";return`${e.year}-${e.month}-${e.day}${t}${e.hours}:${e.minutes}:${e.seconds}${J(e.ms,this.originalFormat)}`}},F=class extends Date{useSpaceSeparator=!1;originalOffset;originalFormat;constructor(e,t=!1){
let n=e;/\d{2}:\d{2}:\d{2}/.test(e)||(n=e.replace(/(\d{2}:\d{2})([\s\-+TZ]|$)/,"$1:00$2")),super(n.replace(" ","T")),this.useSpaceSeparator=t,this.originalFormat=e;let l=e.match(/([+-]\d{2}:\d{2}|[Zz])$/);
l&&(this.originalOffset=l[1]==="z"?"Z":l[1])}toISOString(){if(this.originalOffset){let t=O(new Date(this.getTime()+_e(this.originalOffset)*6e4)),n=this.useSpaceSeparator?" ":"T",l=J(t.ms,this.originalFormat,
Ee);return`${t.year}-${t.month}-${t.day}${n}${t.hours}:${t.minutes}:${t.seconds}${l}${this.originalOffset}`}let e=super.toISOString();return this.useSpaceSeparator?e.replace("T"," "):e}},A=st,Le="true",
We=/e/i,P=/_/g,Me=/^[+-]?inf$/,te=/^[+-]?nan$/,j=/^[+-]?0x/i;function ct(e){return e>=65&&e<=90||e>=97&&e<=122||e>=48&&e<=57||e===95||e===45}var Z=/^[+-]?0o/i,z=/^[+-]?0b/i;function V(e,t,n){for(let l=0;l<
e.length;l++)if(!ct(e.charCodeAt(l)))throw new o(t,{line:n.line,column:n.column+l},`Invalid bare key char '${e[l]}'`)}function le(e,t,n){if(e.startsWith('"""')||e.startsWith("'''"))throw new o(t,n,"Mu\
ltiline strings cannot be keys")}function R(e,t,n){try{return Ae(e)}catch(l){throw new o(t,n,l.message)}}function B(e,t,n,l=!0){if(e.endsWith("_")||(l?/^[+-]?_/.test(e):e.startsWith("_")))throw new o(
t,n,"Underscore must be between digits");if(/__/.test(e))throw new o(t,n,"Consecutive underscores not allowed")}function ne(e,t,n,l){let i=e.replace(P,"");if(/^[+-]?0\d/.test(i)&&!j.test(e)&&!Z.test(e)&&
!z.test(e))throw new o(t,n,`Leading zeros are not allowed in ${l}`)}function ge(e,t,n,l){if(/_[eE]/.test(e))throw new o(n,l,"Underscore before exponent is not allowed");if(/[eE][+-]?_/.test(e))throw new o(
n,l,"Underscore at start of exponent is not allowed");if(/[eE][+-]?$/.test(e))throw new o(n,l,`Invalid float "${t}": incomplete exponent`);if(/[eE][+-]?.*\./.test(e))throw new o(n,l,`Invalid float "${t}\
": decimal point not allowed in exponent`)}function ye(e,t,n,l,i,r){if(e.length!==2)throw new o(i,r,`"${l}": hour must be 2 digits`);if(t.length!==2)throw new o(i,r,`"${l}": minute must be 2 digits`);
if(n&&n.length!==2)throw new o(i,r,`"${l}": second must be 2 digits`)}function ve(e,t,n,l,i,r){if(e!==void 0){let a=parseInt(e,10);if(a<0||a>23)throw new o(i,r,`"${l}": hour must be 00-23`)}if(t!==void 0){
let a=parseInt(t,10);if(a<0||a>59)throw new o(i,r,`"${l}": minute must be 00-59`)}if(n!==void 0){let a=parseInt(n,10);if(a<0||a>60)throw new o(i,r,`"${l}": second must be 00-60`)}}function ut(e,t,n){if(j.
test(e)||Z.test(e)||z.test(e))return;let l=e.replace(/^[+-]/,"").replace(/_/g,"");if(!/^[0-9]+$/.test(l))throw new o(t,n,`Invalid integer "${e}"`)}function G(e,t,n,l,i,r,a){let c=l[0]+l[1].toUpperCase();
if(RegExp("^[+\\-]?"+c.replace(/([[\]])/g,"\\$1")).test(e))throw new o(t,n,`${r} prefix must be lowercase "${l}"`);if(RegExp("^[+\\-]?"+l+"_","i").test(e))throw new o(t,n,"Underscore must be between d\
igits");let u=RegExp("^[+\\-]?"+l,"i"),m=e.replace(u,"");if(!m||m==="_"||m.startsWith("_"))throw new o(t,n,`Incomplete ${r.toLowerCase()} number`);let h=m.replace(/_/g,"");if(!i.test(h))throw new o(t,
n,a??`Invalid ${r.toLowerCase()} digits`);if(/^[+-]/.test(e))throw new o(t,n,`${r} numbers cannot have a sign prefix`)}function*Fe(e,t){let n=new nt(tt(e,t));try{for(;!n.next().done;){let l=me(n,e);for(let i of l)
yield i}}finally{Ge()}}function fe(e){return{type:"Comment",loc:e.value.loc,raw:e.value.raw}}function ft(e,t){let n=!e.peek().done&&e.peek().value.type==="Bracket"?"TableArray":"Table",l=n==="Table";if(l&&e.value.raw!=="[")
throw new o(t,e.value.loc.start,`Expected table opening "[", found ${e.value.raw}`);if(!l){let u=e.peek();if(u.done)throw new o(t,e.value.loc.start,'Expected "[[" for Array of Tables, found end of inp\
ut');if(e.value.raw!=="["||u.value.raw!=="[")throw new o(t,e.value.loc.start,`Expected "[[", found ${e.value.raw+u.value.raw}`);let m=e.value,h=u.value;if(m.loc.end.line!==h.loc.start.line||m.loc.end.
column!==h.loc.start.column)throw new o(t,m.loc.start,'"[[" brackets must be adjacent (no whitespace)')}let i=l?{type:"TableKey",loc:e.value.loc}:{type:"TableArrayKey",loc:e.value.loc};if(e.next(),n===
"TableArray"&&e.next(),e.done)throw new o(t,i.loc.start,"Expected table key, reached end of file");if(e.value.type==="Bracket"&&e.value.raw==="]")throw new o(t,e.value.loc.start,n==="TableArray"?"Arra\
y of Tables header [[]] requires a table name":"Table header [] requires a table name");let r=e.value.raw;le(r,t,e.value.loc.start),r.startsWith('"')||r.startsWith("'")||V(r,t,e.value.loc.start);let a;
for(a=[R(e.value.raw,t,e.value.loc.start)],i.item={type:"Key",loc:e.value.loc,raw:e.value.raw,value:a};!e.peek().done&&e.peek().value.type==="Dot";){e.next();let u=e.value;e.next();let m=e.value.raw;m.
startsWith('"')||m.startsWith("'")||V(m,t,e.value.loc.start);let h=" ".repeat(u.loc.start.column-i.item.loc.end.column),s=" ".repeat(e.value.loc.start.column-u.loc.end.column);i.item.loc.end=e.value.loc.
end,i.item.raw+=`${h}.${s}${e.value.raw}`;try{i.item.value.push(Ae(e.value.raw))}catch(f){let d=f;throw new o(t,e.value.loc.start,d.message)}}if(e.next(),!e.done){let u=i.loc.start.line;if(e.value.loc.
start.line!==u)throw new o(t,e.value.loc.start,l?"Table header must be single-line":"Array of Tables header must be single-line")}if(l&&(e.done||e.value.raw!=="]"))throw new o(t,e.done?i.item.loc.end:
e.value.loc.start,`Expected table closing "]", found ${e.done?"end of file":e.value.raw}`);if(!l&&(e.done||e.peek().done||e.value.raw!=="]"||e.peek().value.raw!=="]"))throw new o(t,e.done||e.peek().done?
i.item.loc.end:e.value.loc.start,`Expected "]]" closing, found ${e.done||e.peek().done?"end of file":e.value.raw+e.peek().value.raw}`);if(!l){let u=e.value,m=e.peek().value;if(u.loc.end.line!==m.loc.start.
line||u.loc.end.column!==m.loc.start.column)throw new o(t,u.loc.start,'"]]" brackets must be adjacent (no whitespace)')}if(l||e.next(),i.loc.end=e.value.loc.end,!e.peek().done){let u=e.peek().value;if(u.
loc.start.line===i.loc.end.line&&u.type!=="Comment")throw new o(t,u.loc.start,`Extra content after ${l?"table":"Array of Tables"} header`)}let c=[];for(;!e.peek().done&&e.peek().value.type!=="Bracket";){
e.next();let u=me(e,t);for(let m=0;m<u.length;m++)c.push(u[m])}return{type:l?"Table":"TableArray",loc:{start:E(i.loc.start),end:c.length?E(c[c.length-1].loc.end):E(i.loc.end)},key:i,items:c}}function mt(e,t){
let n=R(e.value.raw,t,e.value.loc.start);return{type:"String",loc:e.value.loc,raw:e.value.raw,value:n}}function dt(e){return{type:"Boolean",loc:e.value.loc,value:e.value.raw===Le}}function ht(e,t){let n=e.
value.loc,l=e.value.raw,i;if(!e.peek().done&&e.peek().value.type==="Literal"&&A.IS_FULL_DATE.test(l)&&/^\d/.test(e.peek().value.raw)&&A.IS_FULL_TIME.test(e.peek().value.raw)){let r=n.start;e.next(),n=
{start:r,end:e.value.loc.end},l+=` ${e.value.raw}`}if(!e.peek().done&&e.peek().value.type==="Dot"){let r=n.start;if(e.next(),e.peek().done||e.peek().value.type!=="Literal")throw new o(t,e.value.loc.end,
"Expected fractional value for DateTime");e.next(),n={start:r,end:e.value.loc.end},l+=`.${e.value.raw}`}if(gt(l,t,n.start),A.IS_FULL_DATE.test(l))i=A.IS_DATE_ONLY.test(l)?new ce(l):A.IS_LOCAL_DATETIME_T.
test(l)?new L(l,!1):A.IS_LOCAL_DATETIME_SPACE.test(l)?new L(l,!0):A.IS_OFFSET_DATETIME_T.test(l)?new F(l,!1):A.IS_OFFSET_DATETIME_SPACE.test(l)?new F(l,!0):new Date(l.replace(" ","T"));else if(A.IS_TIME_ONLY.
test(l))i=new ue(l,l);else{let[r]=new Date().toISOString().split("T");i=new Date(`${r}T${l}`)}return{type:"DateTime",loc:n,raw:l,value:i}}function pt(e,t){return t===2?e%4==0&&e%100!=0||e%400==0?29:28:
[31,28,31,30,31,30,31,31,30,31,30,31][t-1]}function gt(e,t,n){if(/\.([Zz]|[+-])/.test(e))throw new o(t,n,`"${e}": fractional seconds needs digit after dot`);if(/[+-]$/.test(e))throw new o(t,n,`"${e}":\
 offset needs HH:MM`);let l=/\d{2}:\d{2}/.test(e)?e.match(/([+-])(\d+)(:?)(\d*)$/):null;if(l){let h=l[0],s=l[2],f=l[3],d=l[4];if(f!==":")throw new o(t,n,`Offset "${h}": missing colon separator`);if(s.
length!==2)throw new o(t,n,`Offset "${h}": hour must be 2 digits`);if(!d||d.length===0)throw new o(t,n,`Offset "${h}": minute required`);if(d.length!==2)throw new o(t,n,`Offset "${h}": minute must be \
2 digits`);let g=parseInt(s,10);if(g<0||g>23)throw new o(t,n,`Offset "${h}": hour must be 00-23`);let y=parseInt(d,10);if(y<0||y>59)throw new o(t,n,`Offset "${h}": minute must be 00-59`)}if(!/^\d{4}-\d{2}-\d{2}(?:[Tt ]\d{2}:\d{2}(?::\d{2})?(?:\.\d+)?(?:[Zz]|[+-]\d{2}:\d{2})?)?$/.
test(e)&&!/^\d{2}:\d{2}(?::\d{2})?(?:\.\d+)?$/.test(e))throw/^\d{4}-\d{2}-\d{2}T$/.test(e)?new o(t,n,`"${e}": 'T' requires time component`):/^\d{4}-\d{2}-\d{2}[a-su-zA-SU-Z]/.test(e)?new o(t,n,`Invali\
d date "${e}": unexpected character after date`):/^\d{4}-\d{2}-\d{2}\d{2}:\d{2}/.test(e)?new o(t,n,`"${e}": missing 'T' or space separator`):new o(t,n,`Invalid datetime "${e}"`);let i=e.match(/^(\d+)-/);
if(i&&i[1].length!==4)throw new o(t,n,`"${e}": year must be 4 digits`);let r=e.match(/^(\d+)-(\d+)-(\d+)/);if(r){let[,,h,s]=r;if(h.length!==2)throw new o(t,n,`"${e}": month must be 2 digits`);if(s.length!==
2)throw new o(t,n,`"${e}": day must be 2 digits`)}let a=e.match(/[T ](\d+):(\d+)(?::(\d+))?/);if(a){let[,h,s,f]=a;ye(h,s,f,e,t,n)}let c=e.match(/^(\d+):(\d+)(?::(\d+))?/);if(c&&!r){let[,h,s,f]=c;ye(h,
s,f,e,t,n)}let u=e.match(/^(\d{4})-(\d{2})-(\d{2})(?:[T ](\d{2}):(\d{2})(?::(\d{2}))?)?/),m=e.match(/^(\d{2}):(\d{2})(?::(\d{2}))?/);if(u){let[,h,s,f,d,g,y]=u,b=parseInt(s,10);if(b<1||b>12)throw new o(
t,n,`"${e}": month must be 01-12`);let p=parseInt(f,10);if(p<1||p>31)throw new o(t,n,`"${e}": day must be 01-31`);if(p>pt(parseInt(h,10),b))throw new o(t,n,`"${e}": day ${f} invalid for ${h}-${s}`);ve(
d,g,y,e,t,n)}else if(m){let[,h,s,f]=m;ve(h,s,f,e,t,n)}}function yt(e,t){let n=e.value.loc,l=e.value.raw,i;if(Me.test(l))i=l.startsWith("-")?-1/0:1/0;else if(te.test(l)){let r=new Float64Array(1),a=new DataView(
r.buffer);l.startsWith("-")?(a.setUint32(0,0,!0),a.setUint32(4,4294443008,!0)):(a.setUint32(0,0,!0),a.setUint32(4,2146959360,!0)),i=r[0];let c=l.startsWith("+")?"+":l.startsWith("-")?"-":void 0;return{
type:"Float",loc:n,raw:l,value:i,nanSign:c}}else if(!e.peek().done&&e.peek().value.type==="Dot"){let r=n.start;{if(We.test(l)&&!j.test(l))throw new o(t,n.start,`Float "${l}": dot after exponent`);let a=l;
ne(a,t,n.start,"the integer part of a float");let c=a.replace(/^[+-]/,"");if(c===""||c==="_")throw new o(t,n.start,"Float: digit required before dot");B(a,t,n.start)}if(e.next(),e.peek().done||e.peek().
value.type!=="Literal")throw new o(t,e.value.loc.end,"Expected fraction value for Float");e.next(),l+=`.${e.value.raw}`,n={start:r,end:e.value.loc.end};{let a=e.value.raw;if(!/^\d/.test(a))throw new o(
t,e.value.loc.start,`Float: fraction must start with digit, found "${a}"`);B(a,t,e.value.loc.start,!1),ge(a,l,t,e.value.loc.start)}i=Number(l.replace(P,""))}else{if(B(l,t,n.start),ge(l,l,t,n.start),!e.
peek().done&&e.peek().value.type==="Dot")throw new o(t,e.peek().value.loc.start,`Float "${l}.": dot after exponent`);ne(l,t,n.start,"the integer part of a float"),i=Number(l.replace(P,""))}if(Number.isNaN(
i)&&!te.test(l))throw new o(t,n.start,`Invalid float "${l}"`);return{type:"Float",loc:n,raw:l,value:i}}function vt(e,t){let n=e.value.raw,l=e.value.loc;if(/^\d{1,}-\d{1,}/.test(n)||/^\d{1,}:\d{1,}/.test(
n)||/^\d{6}-\d{2}$/.test(n))throw new o(t,l.start,`Invalid integer "${n}"`);if(n==="-0"||n==="+0")return{type:"Integer",loc:l,raw:n,value:0};if(/^[+-]{2,}/.test(n))throw new o(t,l.start,"Double sign i\
s not allowed in integers");ne(n,t,l.start,"decimal integers"),B(n,t,l.start),ut(n,t,l.start);let i=10;j.test(n)?(i=16,G(n,t,l.start,"0x",/^[0-9a-fA-F]+$/,"Hexadecimal")):Z.test(n)?(i=8,G(n,t,l.start,
"0o",/^[0-7]+$/,"Octal","Invalid octal digits (must be 0-7)")):z.test(n)&&(i=2,G(n,t,l.start,"0b",/^[01]+$/,"Binary","Invalid binary digits (must be 0 or 1)"));let r=parseInt(n.replace(P,"").replace(Z,
"").replace(z,""),i);if(Number.isNaN(r))throw new o(t,l.start,`Invalid integer "${n}"`);return{type:"Integer",loc:l,raw:n,value:r}}function me(e,t){if(e.value.type==="Comment")return[fe(e)];if(e.value.
type==="Bracket")return[ft(e,t)];if(e.value.type==="Literal")return wt(e,t);throw e.value.type==="Equal"?new o(t,e.value.loc.start,"Missing key before '='"):new o(t,e.value.loc.start,`Unexpected token\
 "${e.value.type}"`)}function wt(e,t){let n=e.value.raw;if(n.endsWith(":"))throw new o(t,{line:e.value.loc.start.line,column:e.value.loc.start.column+[...n].length-1},"Use '=' to separate keys and val\
ues, not ':'");le(n,t,e.value.loc.start),n.startsWith('"')||n.startsWith("'")||V(n,t,e.value.loc.start);let l;l=[R(e.value.raw,t,e.value.loc.start)];let i={type:"Key",loc:e.value.loc,raw:e.value.raw,value:l};
for(;!e.peek().done&&e.peek().value.type==="Dot";){e.next();let m=e.value;e.next();let h=e.value.raw;le(h,t,e.value.loc.start),h.startsWith('"')||h.startsWith("'")||V(h,t,e.value.loc.start);let s=ee(t,
i.loc.end),f=ee(t,m.loc.end),d=s.slice(i.loc.end.column,m.loc.start.column),g=f.slice(m.loc.end.column,e.value.loc.start.column);i.loc.end=e.value.loc.end,i.raw+=`${d}.${g}${e.value.raw}`,i.value.push(
R(e.value.raw,t,e.value.loc.start))}if(e.next(),!e.done&&e.value.loc.start.line!==i.loc.end.line)throw new o(t,e.value.loc.start,'"=" must be on same line as key');if(e.done||e.value.type!=="Equal")throw!e.
done&&e.value.raw===":"?new o(t,e.value.loc.start,"Use '=' to separate keys and values, not ':'"):new o(t,e.done?i.loc.end:e.value.loc.start,'Expected "=" for key-value');let r=e.value.loc.start.column,
a=e.value.loc.start.line;if(e.next(),e.done)throw new o(t,i.loc.start,"Expected value, reached EOF");if(e.value.loc.start.line!==a)throw new o(t,e.value.loc.start,"Value must be on same line as '='");
if(e.done)throw new o(t,i.loc.start,"Expected value for key-value");let c=je(e,t),u=c[0];if(!e.peek().done){let m=e.peek().value;if(m.type==="Dot"&&m.loc.start.line===u.loc.end.line&&(u.type==="Float"||
u.type==="Integer"))throw new o(t,m.loc.start,"Invalid number: multiple decimal points not allowed");if((m.type==="Literal"||m.type==="Bracket")&&m.loc.start.line===u.loc.end.line)throw new o(t,m.loc.
start,"Key/value pairs must be separated by a newline")}return c[0]={type:"KeyValue",key:i,value:u,loc:{start:E(i.loc.start),end:E(u.loc.end)},equals:r},c}function je(e,t){if(e.value.type==="Literal"){
let n=e.value.raw;return n[0]==='"'||n[0]==="'"?[mt(e,t)]:n===Le||n==="false"?[dt(e)]:/^\d/.test(n)&&(/^\d{1,}-\d{1,}/.test(n)||/^\d{1,}:\d{1,}/.test(n))?[ht(e,t)]:!e.peek().done&&e.peek().value.type===
"Dot"||Me.test(n)||te.test(n)||We.test(n)&&!j.test(n)?[yt(e,t)]:[vt(e,t)]}if(e.value.type==="Curly"){let[n,l]=bt(e,t);return[n,...l]}if(e.value.type==="Bracket"){let[n,l]=kt(e,t);return[n,...l]}throw e.
value.type==="Dot"?new o(t,e.value.loc.start,"Number cannot start with a dot"):new o(t,e.value.loc.start,"Unrecognized token type")}function Ue(e){for(let t=1;t<e.length;t++){let n=e[t-1],l=e[t];if(n.
loc.end.line===l.loc.start.line){let i=l.loc.start.column-n.loc.end.column;if(i>=1)return i}}}function bt(e,t){if(e.value.raw!=="{")throw new o(t,e.value.loc.start,'Expected "{" for inline table');let n={
type:"InlineTable",loc:e.value.loc,items:[]},l=[];for(e.next();!e.done&&(e.value.type!=="Curly"||e.value.raw!=="}");){if(e.value.type==="Comment"){l.push(fe(e)),e.next();continue}if(e.value.type==="Co\
mma"){let c=n.items[n.items.length-1];if(!c)throw new o(t,e.value.loc.start,"Leading comma in inline table");if(c.comma)throw new o(t,e.value.loc.start,"Consecutive commas in inline table");c.comma=!0,
c.loc.end=e.value.loc.start,e.next();continue}let i=n.items[n.items.length-1];if(i&&!i.comma)throw new o(t,e.value.loc.start,"Missing comma between inline table items");let r=me(e,t),a=r[0];if(a.type===
"KeyValue"){n.items.push({type:"InlineItem",loc:Ie(a.loc),item:a,comma:!1});for(let c=1;c<r.length;c++)l.push(r[c])}e.next()}if(e.done||e.value.type!=="Curly"||e.value.raw!=="}")throw new o(t,e.done?n.
loc.start:e.value.loc.start,'Expected "}"');n.loc.end=e.value.loc.end;{let i=Ue(n.items);i!==void 0&&xe(n,i)}return[n,l]}function kt(e,t){if(e.value.raw!=="[")throw new o(t,e.value.loc.start,'Expected\
 "[" for inline array');let n={type:"InlineArray",loc:e.value.loc,items:[]},l=[];for(e.next();!e.done&&(e.value.type!=="Bracket"||e.value.raw!=="]");){if(e.value.type==="Comma"){let i=n.items[n.items.
length-1];if(!i)throw new o(t,e.value.loc.start,"Leading comma in array");if(i.comma)throw new o(t,e.value.loc.start,"Consecutive commas in array");i.comma=!0,i.loc.end=e.value.loc.start}else if(e.value.
type==="Comment")l.push(fe(e));else{let i=n.items[n.items.length-1];if(i&&!i.comma)throw new o(t,e.value.loc.start,"Missing comma between array elements");let r=je(e,t),a=r[0];n.items.push({type:"Inli\
neItem",loc:Ie(a.loc),item:a,comma:!1});for(let c=1;c<r.length;c++)l.push(r[c])}e.next()}if(e.done||e.value.type!=="Bracket"||e.value.raw!=="]")throw new o(t,e.done?n.loc.start:e.value.loc.start,'Expe\
cted "]"');n.loc.end=e.value.loc.end;{let i=Ue(n.items);i!==void 0&&xe(n,i)}return[n,l]}function D(e){return e[e.length-1]}function U(){return Object.create(null)}var Zt=new DataView(new ArrayBuffer(8));function St(e){return Object.prototype.toString.call(e)==="[object Date]"}function Tt(e,t){return t in e}var zt=typeof String.prototype.isWellFormed=="function"?String.prototype.isWellFormed:void 0;function $t(e){return new TextDecoder("utf-8",{fatal:!0,ignoreBOM:!0}).decode(e)}function Ne(e){return e.charCodeAt(0)===65279}function qe(e){return Ne(e)?e.slice(1):e}var we="auto",be="auto";function It(e){
for(let t of e){let n=ie(t);if(n!==null)return n}return!1}function At(e,t){for(let n of t){let l=K(n,e);if(l!==null)return l}return!0}function K(e,t){if(!e||typeof e!="object")return null;if((e.type===
"InlineArray"||e.type==="InlineTable")&&e.loc){let n=xt(e.loc,t);if(n!==null)return n}if(e.items&&Array.isArray(e.items))for(let n of e.items){let l=K(n,t);if(l!==null)return l;if(n.item){let i=K(n.item,
t);if(i!==null)return i}}for(let n of["value","key","item"])if(e[n]){let l=K(e[n],t);if(l!==null)return l}return null}function xt(e,t){if(!e||!e.start||!e.end)return null;let n=t.split(/\r?\n/),l=e.start.
line-1,i=e.end.line-1,r=e.start.column,a=e.end.column,c="";if(l===i){var u;c=((u=n[l])==null?void 0:u.substring(r,a+1))||""}else{n[l]&&(c+=n[l].substring(r));for(let s=l+1;s<i;s++)c+=`
`+(n[s]||"");n[i]&&(c+=`
`+n[i].substring(0,a+1))}let m=c.match(/^\[(\s*)/),h=c.match(/^\{(\s*)/);return m?m[1].length>0:h?h[1].length>0:null}function ie(e){if(!e||typeof e!="object")return null;if(e.type==="InlineArray"&&e.items&&
Array.isArray(e.items)||e.type==="InlineTable"&&e.items&&Array.isArray(e.items))return Ot(e.items);if(e.type==="KeyValue"&&e.value)return ie(e.value);if(e.items&&Array.isArray(e.items))for(let t of e.
items){let n=ie(t);if(n!==null)return n}return null}function Ot(e){if(e.length===0)return null;let t=e[e.length-1];return t&&typeof t=="object"&&"comma"in t?t.comma===!0:!1}function Ct(e){let t=e.indexOf(
`
`);return t>0&&e[t-1]==="\r"?`\r
`:`
`}function Et(e){let t=0,n=e.length;for(;n>0&&e[n-1]===`
`;)t++,n--,n>0&&e[n-1]==="\r"&&n--;return t}function Dt(e){for(let t=0;t<e.length;t++){if(e[t]!=="\\")continue;let n=e[t+1];if(!n)return null;if(n==="\\"){t++;continue}if(n==="x"&&/^[0-9A-Fa-f]{2}$/.test(
e.slice(t+2,t+4)))return/[A-F]/.test(e.slice(t+2,t+4));if(n==="u"&&/^[0-9A-Fa-f]{4}$/.test(e.slice(t+2,t+6)))return/[A-F]/.test(e.slice(t+2,t+6));if(n==="U"&&/^[0-9A-Fa-f]{8}$/.test(e.slice(t+2,t+10)))
return/[A-F]/.test(e.slice(t+2,t+10))}return null}function re(e){if(!e||typeof e!="object")return null;if(e.type==="String"&&typeof e.raw=="string"){let t=Dt(e.raw);if(t!==null)return t}for(let t of["\
key","item","value"])if(e[t]&&typeof e[t]=="object"){let n=re(e[t]);if(n!==null)return n}if(Array.isArray(e.items))for(let t of e.items){let n=re(t);if(n!==null)return n}return null}function _t(e){for(let t of e){
let n=re(t);if(n!==null)return n}return!0}function Lt(e){let t=e.split(/\r?\n/),n=0,l=0;for(let i of t)if(i.length!==0&&(i[0]==="	"?n++:i[0]===" "&&l++,n+l>=5))break;return n>0&&n>=l}function ke(e){let t=0;
for(;t<e.length&&e[t]===" ";)t++;return t}function Wt(e,t){let n=e.split(/\r?\n/),l=[],i=new Set(["Table","TableArray","InlineTable","InlineArray"]),r=new Set(["Table","TableArray","InlineTable","Inli\
neArray","KeyValue","InlineItem","Comment"]),a=(m,h)=>{var s,f,d;if(!m||typeof m!="object")return;if(h!==void 0&&r.has(m.type)&&((s=m.loc)==null||(s=s.start)==null?void 0:s.line)>h){let y=ke(n[m.loc.start.
line-1]??"");y>0&&l.push(y)}let g=i.has(m.type)&&((f=m.loc)==null||(f=f.end)==null?void 0:f.line)>((d=m.loc)==null||(d=d.start)==null?void 0:d.line)?m.loc.start.line:h;if(Array.isArray(m.items))for(let y of m.
items)a(y,g);m.item&&a(m.item,g),m.value&&a(m.value,g)},c=Array.isArray(t)?t:Array.from(t??[]);for(let m of c)a(m);if(l.length>0)return Math.min(...l);let u=n.filter(m=>m.trim().length>0&&!m.trimStart().
startsWith("#")).map(ke).filter(m=>m>0);return u.length>0?Math.min(...u):2}var Se=new Map([[`
`,`
`],[`\r
`,`\r
`],["\\n",`
`],["\\r\\n",`\r
`],["LF",`
`],["CRLF",`\r
`],["UNIX",`
`],["DOS",`\r
`]]);function Mt(e){let t=Se.get(e)??Se.get(e.toUpperCase());if(t===void 0)throw TypeError("Invalid newLine value: expected LF or CRLF");return t}var Ft=class M{newLine;trailingNewline;trailingComma;bracketSpacing;leadingBom;inlineTableStart;truncateZeroTimeInDates;useTabsForIndentation;indentWidth;minimumDecimals;minimumTimeDecimals;updateOrder;multilineTable;multilineArray;escapeSequenceUpperCase;constructor(t,n,l,i,r,a,c,u,m,h,s,f,d,g,y){
this.newLine=t==null?`
`:Mt(t),this.trailingNewline=n??1,this.trailingComma=l??!1,this.bracketSpacing=i??!0,this.inlineTableStart=r??1,this.truncateZeroTimeInDates=a??!1,this.useTabsForIndentation=c??!1,this.indentWidth=this.
useTabsForIndentation?1:s??2,this.minimumDecimals=u??0,this.minimumTimeDecimals=y??0,this.leadingBom=m??!1,this.updateOrder=h??!1,this.multilineTable=f??"auto",this.multilineArray=d??"auto",this.escapeSequenceUpperCase=
g??!0}static default(){return new M(`
`,1,!1,!0,1,!1,!1,0,!1,!1,2,we,be,!0,0)}static autoDetectFormat(t){return M.autoDetectFormatWithCst(t)}static autoDetectFormatWithCst(t,n){let l=M.default();l.leadingBom=Ne(t);let i=qe(t),r=[];l.newLine=
Ct(i),l.trailingNewline=Et(i);try{r=Array.isArray(n)?n:Array.from(n??Fe(i)),l.trailingComma=It(r),l.bracketSpacing=At(i,r)}catch{l.trailingComma=!1,l.bracketSpacing=!0}return l.useTabsForIndentation=Lt(
i),l.indentWidth=l.useTabsForIndentation?1:Wt(i,r),l.inlineTableStart=1,l.truncateZeroTimeInDates=!1,l.minimumDecimals=0,l.minimumTimeDecimals=0,l.updateOrder=!1,l.multilineTable=we,l.multilineArray=be,
l.escapeSequenceUpperCase=_t(r),l}static autoDetectFormatWithAst(t,n){return M.autoDetectFormatWithCst(t,n)}};function jt(e,t="asNeeded"){let n=e.replace(/_/g,""),l=n;if(/^[+-]?0x/i.test(n)||/^[+-]?0o/i.test(n)||/^[+-]?0b/i.test(n)){let r=n[0]==="+"||n[0]==="-"?n[0]:"";l=r+n.slice(+!!r).toLowerCase()}let i;try{
i=BigInt(l)}catch{return Number(n)}return t===!0?i:t===!1||i>=BigInt(-(2**53-1))&&i<=BigInt(2**53-1)?Number(i):i}function Be(e,t,n){for(let l of e.items){let i=l.item;if(i.value.type==="InlineTable"){
let r=t.concat(i.key.value);n.add(I(r)),Be(i.value,r,n)}}}function Ut(e){var t,n,l,i,r,a;if((t=e.constructor)!=null&&(t=t.name)!=null&&(n=t.startsWith)!=null&&n.call(t,"Temporal.")||((l=e.constructor)==
null?void 0:l.name)==="PlainDate"||((i=e.constructor)==null?void 0:i.name)==="PlainTime"||((r=e.constructor)==null?void 0:r.name)==="PlainDateTime"||((a=e.constructor)==null?void 0:a.name)==="ZonedDat\
eTime")return e;let c=globalThis.Temporal;if(e instanceof ce)return c.PlainDate.from(e.toISOString());if(e instanceof ue)return c.PlainTime.from(e.toISOString());if(e instanceof L)return c.PlainDateTime.
from(e.toISOString().replace(" ","T"));if(e instanceof F){let u=e.toISOString().replace(" ","T"),m=u.match(/([+-]\d{2}:\d{2}|Z)$/),h=m?m[1]:"Z",s=u.replace(/([+-]\d{2}:\d{2}|Z)$/,""),f=h==="Z"?"+00:00":
h;return c.ZonedDateTime.from(`${s}${h}[${f}]`)}return c.PlainDateTime.from(e.toISOString().replace("Z",""))}function Nt(e,t="",n={}){let{integersAsBigInt:l="asNeeded",temporal:i=!1}=n,r=U(),a=new Set,
c=new Set,u=new Set,m=new Set,h=new Set,s=r,f=[],d={tables:a,table_arrays:c,defined:u,implicit_tables:m,inline_tables:h};for(let p of e)switch(p.type){case"Table":g(p);for(let v of p.items)v.type==="K\
eyValue"&&b(v);break;case"TableArray":y(p);for(let v of p.items)v.type==="KeyValue"&&b(v);break;case"KeyValue":b(p)}return r;function g(p){let v=p.key.item.value;try{X(r,[],v,p.type,d)}catch(S){let w=S;
throw new o(t,p.key.loc.start,w.message)}let T=I(v);a.add(T),u.add(T),s=ae(r,v),f=v}function y(p){let v=p.key.item.value;try{X(r,[],v,p.type,d)}catch(S){let w=S;throw new o(t,p.key.loc.start,w.message)}
let T=I(v);c.add(T),u.add(T),s=qt(r,v),f=v}function b(p){let v=p.key.value;try{X(s,f,v,p.type,d)}catch(w){let _=w;throw new o(t,p.key.loc.start,_.message)}if(v.length>1)for(let w=1;w<v.length;w++){let _=I(
f.concat(v.slice(0,w)));m.add(_),u.add(_)}let T;try{T=oe(p.value,{integersAsBigInt:l,temporal:i})}catch(w){let _=w;throw new o(t,p.value.loc.start,_.message)}if(p.value.type==="InlineTable"){let w=f.concat(
v);h.add(I(w)),Be(p.value,w,h)}let S=v.length>1?ae(s,v.slice(0,-1)):s;S[D(v)]=T,u.add(I(f.concat(v)))}}function oe(e,t={}){let{integersAsBigInt:n="asNeeded",temporal:l=!1}=t;switch(e.type){case"Inline\
Table":let i=U(),r=new Set,a=new Map;return e.items.forEach(({item:c})=>{let u=c.key.value,m=oe(c.value,{integersAsBigInt:n,temporal:l}),h=se(u),s=I(u);if(r.has(s))throw Error(`Duplicate key "${h}" in\
 inline table`);for(let d=1;d<u.length;d++){let g=se(u.slice(0,d));if(r.has(I(u.slice(0,d))))throw Error(`Key "${h}" conflicts with key: "${g}"`)}if(a.has(s)){let d=a.get(s);throw Error(`Key "${h}" co\
nflicts with key: "${d}"`)}r.add(s);for(let d=1;d<u.length;d++){let g=I(u.slice(0,d));a.has(g)||a.set(g,h)}let f=u.length>1?ae(i,u.slice(0,-1)):i;f[D(u)]=m}),i;case"InlineArray":return e.items.map(c=>oe(
c.item,{integersAsBigInt:n,temporal:l}));case"DateTime":if(l){if(globalThis.Temporal===void 0)throw Error("Temporal API is not available in this runtime. Set temporal: false or use a runtime with Temp\
oral support.");return Ut(e.value)}return e.value;case"String":return e.value;case"Integer":return jt(e.raw,n);case"Float":case"Boolean":return e.value;default:throw Error(`Unrecognized value type "${e.
type}"`)}}function X(e,t,n,l,i){let r=t.length>0?[...t]:[],a=Array(n.length),c=Array(n.length);for(let f=0;f<n.length;f++)r.push(n[f]),a[f]=se(r),c[f]=I(r);let u=a[n.length-1],m=c[n.length-1];if(l==="\
KeyValue"&&n.length>1)for(let f=1;f<n.length;f++){let d=a[f-1];if(i.inline_tables.has(c[f-1]))throw Error(`Cannot extend inline table at ${d}`)}if((l==="Table"||l==="TableArray")&&i.inline_tables.has(
m))throw Error(`Cannot extend inline table at ${u}`);if(l==="Table"||l==="TableArray")for(let f=1;f<n.length;f++){let d=a[f-1];if(i.inline_tables.has(c[f-1]))throw Error(`Cannot extend inline table at\
 ${d}`)}if(l==="KeyValue"&&n.length>1)for(let f=1;f<n.length;f++){let d=a[f-1];if(i.table_arrays.has(c[f-1]))throw Error(`Cannot traverse Array of Tables at ${d}`)}if((l==="Table"||l==="TableArray")&&
i.implicit_tables.has(m))throw Error(`Implicit table already defined: ${u}`);if(l==="KeyValue"&&i.implicit_tables.has(m))throw Error(`Table already defined: ${u}`);if(l==="KeyValue"&&n.length>1)for(let f=1;f<=
n.length;f++){let d=a[f-1];if(i.tables.has(c[f-1]))throw Error(`Cannot extend explicit table ${d} with dotted keys`)}let h=0;for(let f of n){if(!Tt(e,f))return;if(Te(e[f]))throw Error(`Value already d\
efined for ${a[h]}`);let d=a[h];if(Array.isArray(e[f])&&!i.table_arrays.has(c[h]))throw Error(`Cannot add to static array at ${d}`);let g=h++<n.length-1;e=Array.isArray(e[f])&&g?D(e[f]):e[f]}let s=u;if(e&&
l==="Table"&&i.defined.has(m)||e&&l==="KeyValue"&&n.length===1&&i.defined.has(m)&&!Te(e))throw Error(`Table already defined: ${s}`);if(e&&l==="TableArray"&&!i.table_arrays.has(m))throw Error(`Cannot a\
dd Array of Tables to table at ${s}`)}function ae(e,t){let n=Ke(e,t.slice(0,-1)),l=D(t);return n[l]||(n[l]=U()),n[l]}function qt(e,t){let n=Ke(e,t.slice(0,-1)),l=D(t);n[l]||(n[l]=[]);let i=U();return n[D(
t)].push(i),i}function Ke(e,t){return t.reduce((n,l)=>(n[l]||(n[l]=U()),Array.isArray(n[l])?D(n[l]):n[l]),e)}function Te(e){return typeof e!="object"&&!St(e)}function se(e){return e.join(".")}function I(e){
return JSON.stringify(e)}var W=String.raw`(?:[\w-]+|"[^"]*"|'[^']*')`,Vt=new RegExp(String.raw`^#\s*${W}(?:\s*\.\s*${W})*\s*=`),Bt=String.raw`(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|"""[\s\S]*?"""|'''[\s\S]*?'''|[^\s#]+)`,Rt=new RegExp(
String.raw`^#\s*${W}(?:\s*\.\s*${W})*\s*=\s*${Bt}\s*$`),Jt=new RegExp(String.raw`^#\s*\[\[?\s*${W}(?:\s*\.\s*${W})*\s*\]\]?\s*$`);var Ht=Object.freeze(Ft.default());function Pe(e,t){let n=qe(typeof e=="string"?e:$t(e));return Nt(Fe(n),n,{integersAsBigInt:t?.integersAsBigInt??"asNeeded",temporal:t?.temporal??!1})}0&&(module.exports={parse});
})
