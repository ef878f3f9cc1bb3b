// Finds and follows a(i) = c1 a(i-1) + ... + cd a(i-d) by the NTT.
//   try_guess_nth(&terms, k) -> Result<T, GuessError>  term k, if the terms confirm the guess
//   guess_nth(&terms, k) -> T                          the same, for a DP with s states and 2s + 1 terms
//   nth_term(&terms, &c, k) -> T                       term k of a known rule
//
//   try_guess_nth_mod(&integers, k, m), guess_nth_mod  the first two on plain integers, modulo m
//   berlekamp_massey(&terms) -> Vec<T>                 c1 to cd
//   consecutive_terms(&terms, &c, k, count) -> Vec<T>  terms k, k + 1, ...
//   nth_term_decimal(&terms, &c, digits) -> T          the term at an index of any length
//   prefix_sums(&terms, &c) -> (Vec<T>, Vec<T>)        the terms and c of a(0) + ... + a(n)
//   bostan_mori(&p, &q, k), series(&p, &q, count)      [x^k] p/q, and its first coefficients
//   convolve(&a, &b) -> Vec<T>                         a b
//   mulmod(&a, &b, &c), mulmod_naive                   a b mod x^d - c1 x^(d-1) - ... - cd
//   power_of_x(k, &c), powmod(&a, k, &c)               x^k and a^k mod the same
//   PolyModulus::new(&c).mulmod(&a, &b)                mulmod, prepared for many products
// Example:
//   use fast_recurrence::{ModInt998244353 as Mint, *};
//   let terms = [0, 1, 1, 2, 3, 5].map(Mint::new);
//   assert_eq!(consecutive_terms(&terms, &berlekamp_massey(&terms), 7, 2), [13, 21].map(Mint::new));
// A guess takes O(n log^2 d) and a prime, and term k O(d log d log k). The modulus is at most 2^31, and d below 2^22.
// To fit the judges, this paste has no comments and no spare spaces.
#[allow(unused)]use linrec_fast_recurrence::{fast_recurrence};
#[rustfmt::skip]#[allow(unused)]mod linrec_fast_recurrence{use std::{convert::TryInto,iter::FromIterator};
pub mod fast_recurrence{use super::*;
pub use super::{Mod,ModInt,ModInt1000000007,ModInt998244353,Ring};
pub use super::{bostan_mori,consecutive_terms,convolve,nth_term,nth_term_decimal,prefix_sums,series};
pub use super::{mulmod,mulmod_naive,power_of_x,powmod,Error as GuessError};
pub use super::{guess_modulo_prime as berlekamp_massey,PolyModulus};
pub fn guess_nth<T:Ring>(terms:&[T],k:u64)->T{let coefficients=berlekamp_massey(terms);assert!(terms.len()>2*coefficients.len(),"no spare term tests the guess: give more terms");nth_term(&terms[..coefficients.len()],&coefficients,k)}
pub fn try_guess_nth<T:Ring>(terms:&[T],k:u64)->Result<T,Error>{let coefficients=berlekamp_massey(terms);confirm(terms,&coefficients)?;Ok(nth_term(&terms[..coefficients.len()],&coefficients,k))}
pub fn guess_nth_mod<I:Copy+Into<ThreadInt>>(terms:&[I],k:u64,m:u64)->u64{with_residues(terms,m,|terms|guess_nth(terms,k).residue())}
pub fn try_guess_nth_mod<I:Copy+Into<ThreadInt>>(terms:&[I],k:u64,m:u64)->Result<u64,Error>{with_residues(terms,m,|terms|Ok(try_guess_nth(terms,k)?.residue()))}
fn spare(terms:usize,order:usize)->isize{terms as isize-2*order as isize}
fn is_tested<T:Ring>(terms:&[T],order:usize)->bool{let spare=spare(terms.len(),order);has_enough_spare::<T>(spare)&&tell_enough(terms,spare as usize,order)}
fn confirm<T:Ring>(terms:&[T],c:&[T])->Result<(),Error>{let order=c.len();if!is_tested(terms,order){return Err(Error::Unconfirmed{order,spare:spare(terms.len(),order)});}let mut start=if c.iter().all(|c|*c==zero()){&terms[..order]}else{&[]};while!start.is_empty(){let earlier=berlekamp_massey(start);if earlier.iter().any(|c|*c!=zero())&&is_tested(start,earlier.len()){return Err(Error::Unfilled{index:order});}start=&start[..start.len()/2];}Ok(())}}use self::{extend_by_blocks as extend_series,product as multiply,product_cost as multiply_cost};
pub fn guess_modulo_prime<T:Ring>(terms:&[T])->Vec<T>{assert!(is_field::<T>(),"the modulus must be prime; reeds_sloane takes any");shortest_recurrence(terms.to_vec(),Modulus::new(T::modulus()))}
fn coefficient_of<T:Ring>(p:&[T],q:&[T],k:u64)->T{halve_down(p.to_vec(),q.to_vec(),k)}
fn far_terms<T:Ring>(first:&[T],c:&[T],k:u64,count:usize)->Vec<T>{let method=if first.len()<=POWERED*primes_taken::<T>(){terms_by_power}else{terms_by_halving};method(first,c,k,count)}
struct LongModulus(SeriesModulus);
impl LongModulus{fn new<T:Ring>(c:&[T])->Option<Self>{(product_cost::<T>(c.len())<(c.len()as f64).powi(2)).then(||Self(SeriesModulus::new(c)))}
fn mulmod<T:Ring>(&self,a:&[T],b:&[T])->Vec<T>{self.0.mulmod(a,b)}}const LONGEST_RUN:usize=LEAF<<15;
fn applied<T:Ring>(mut matrix:StepMatrix<T>,pair:[&[T];2])->Vec<Vec<T>>{let len=matrix.len()+pair[0].len().max(pair[1].len())-1;if len>LONGEST||pair[0].len()==1{let apply=|[left,right]:&[Vec<T>;2]|{let sums=product_in_pieces(left,pair[0],0..len).into_iter().zip(product_in_pieces(right,pair[1],0..len));trimmed(sums.map(|(x,y)|x+y).collect())};return matrix.rows.iter().map(apply).collect();}let ntt=Ntt::new::<T>(len);let[connection,backup]=pair.map(|polynomial|ntt.polynomial(polynomial));let apply=|[left,right]:[Spectrum;2]|{trimmed(ntt.restore(&mut ntt.products(&[[&left,&connection],[&right,&backup]]),0..len))};matrix.transformed(&ntt).into_iter().map(apply).collect()}
fn shortest_recurrence<T:Ring>(mut series:Vec<T>,arithmetic:impl RowArithmetic)->Vec<T>{let count=series.len();series.reserve_exact(1);series.insert(0,T::from(1));let mut progress=Progress{arithmetic,order:0,seen:0};let mut connection=vec![T::from(1)];let mut backup=vec![T::from(1)];let mut shift=1;while progress.seen<count{let run=LONGEST_RUN.min(LEAF*(2*progress.order/LEAF).next_power_of_two());let end=series.len().min(progress.seen+1+run.max(shift/2));let ours=product_in_pieces(&connection,&series,progress.seen+1..end);let zeros=ours.iter().take_while(|x|**x==zero()).count();progress.seen+=zeros;shift+=zeros;let n=run.min(ours.len()-zeros);if n>0{let start=progress.seen+1-shift;let backups=product_in_pieces(&backup,&series,start..start+n);let is_last=progress.seen+n==count;let matrix=progress.steps(&ours[zeros..][..n],&backups,if is_last{1}else{2});backup.splice(..0,vec![zero();shift]);shift=0;let mut pair=applied(matrix,[&connection,&backup]).into_iter();connection=pair.next().unwrap();backup=pair.next().unwrap_or_default();}}connection.resize(progress.order+1,zero());scaled(&connection[1..],-inverse(&connection[0]))}
struct StepMatrix<T>{rows:Vec<[Vec<T>;2]>,halves:Halves}
impl<T:Ring>StepMatrix<T>{fn len(&self)->usize{self.rows.iter().flatten().fold(1,|len,entry|len.max(entry.len()))}
fn transformed(&mut self,ntt:&Ntt)->Vec<[Spectrum;2]>{self.rows.iter().map(|row|[0,1].map(|column|self.halves.transform(ntt,&row[column]))).collect()}}
impl<A:RowArithmetic>Progress<A>{fn steps<T:Ring>(&mut self,ours:&[T],backups:&[T],rows:usize)->StepMatrix<T>{let n=ours.len();if n<=LEAF{let rows=self.leaf(ours,backups).into_iter().take(rows).collect();return StepMatrix{rows,halves:Default::default()};}let half=LEAF*((n-1)/LEAF+1).next_power_of_two()/2;let mut first=self.steps(&ours[..half],&backups[..half],2);let mut ntt=Ntt::new::<T>(first.len()+(n-half)/2+2);let mut earlier=first.transformed(&ntt);let(size,stride)=(ntt.size(),ntt.size()+1-first.len());let mut later=[vec![],vec![]];for start in(half..n).step_by(stride){let end=n.min(start+stride);let windows=[ntt.window(ours,end),ntt.window(backups,end)];for(out,[left,right])in later.iter_mut().zip(&earlier){let mut sum=ntt.products(&[[&windows[0],left],[&windows[1],right]]);out.extend(ntt.restore::<T>(&mut sum,size-(end-start)..size));}}let mut second=self.steps(&later[0],&later[1],rows);let len=first.len()+second.len()-1;if len>size{ntt=Ntt::new::<T>(len);earlier=first.transformed(&ntt);}let mut both=StepMatrix{rows:vec![],halves:Default::default()};for row in second.transformed(&ntt){both.rows.push([0,1].map(|column|{let mut entry=ntt.products(&[[&row[0],&earlier[0][column]],[&row[1],&earlier[1][column]]]);both.halves.keep(&ntt,&mut entry);trimmed(ntt.restore(&mut entry,0..len))}));}both}}const LEAF:usize=124;const ROOM:usize=2*LEAF+MOST_LANES;
trait RowArithmetic:Copy{type Word:Copy+PartialEq;
fn word(residue:u64)->Self::Word;
fn value<T:Ring>(word:Self::Word)->T;
fn cancel(self,row:&mut LeafRow<Self::Word>,backup:&LeafRow<Self::Word>,left:usize,may_pair:bool)->usize;}
struct LeafRow<W>{multipliers:[W;2*ROOM],start:usize,len:usize,discrepancies:[W;ROOM],next:usize}
impl<W:Copy>LeafRow<W>{fn new<T:Ring>(which:usize,discrepancies:&[T],word:fn(u64)->W)->Self{let mut row=Self{multipliers:[word(0);2*ROOM],start:2*LEAF,len:2,discrepancies:[word(0);ROOM],next:0};row.multipliers[row.start+which]=word(1);for(to,from)in row.discrepancies.iter_mut().zip(discrepancies){*to=word(from.residue());}row}
fn polynomials<T>(&self,value:impl Fn(W)->T)->[Vec<T>;2]{let pairs=self.multipliers[self.start..][..self.len].chunks_exact(2);[0,1].map(|which|pairs.clone().map(|pair|value(pair[which])).collect())}}
struct Progress<A>{arithmetic:A,order:usize,seen:usize}
impl<A:RowArithmetic>Progress<A>{fn leaf<T:Ring>(&mut self,ours:&[T],backups:&[T])->Vec<[Vec<T>;2]>{let mut row=&mut LeafRow::new(0,ours,A::word);let mut backup=&mut LeafRow::new(1,backups,A::word);let mut left=ours.len();while left>0{let mut steps=1;if row.discrepancies[row.next]!=A::word(0){if 2*self.order<=self.seen{self.order=self.seen+1-self.order;std::mem::swap(&mut row,&mut backup);}steps=self.arithmetic.cancel(row,backup,left,left>1&&2*self.order>self.seen+1);}row.next+=steps;backup.start-=2*steps;backup.len+=2*steps;self.seen+=steps;left-=steps;}vec![row.polynomials(A::value),backup.polynomials(A::value)]}}
impl RowArithmetic for Modulus{type Word=u32;
fn word(residue:u64)->u32{residue as u32}
fn value<T:Ring>(word:u32)->T{T::raw(word)}
fn cancel(self,row:&mut LeafRow<u32>,backup:&LeafRow<u32>,left:usize,_:bool)->usize{let(own,other)=(&mut row.discrepancies[row.next..],&backup.discrepancies[backup.next..]);let(a,b)=(other[0],self.value-own[0]);let combine=|row:&mut[u32],other:&[u32],len:usize|{(kernels().combine_rows)(&mut row[..len+MOST_LANES-1],a,other,b,self)};combine(&mut own[1..],&other[1..],left-1);row.len=row.len.max(backup.len);combine(&mut row.multipliers[row.start..],&backup.multipliers[backup.start..],row.len);1}}
pub fn nth_term<T:Ring>(terms:&[T],c:&[T],k:u64)->T{let first=first_terms(terms,c);if is_near(c,k){return near_terms(first,c,k as usize,1)[0];}nth_term_unrolled(first,c,k).unwrap_or_else(||{let(p,q)=generating_function(first,c);coefficient_of(&p,&q,k)})}
pub fn consecutive_terms<T:Ring>(terms:&[T],c:&[T],k:u64,count:usize)->Vec<T>{let first=first_terms(terms,c);if count==1{vec![nth_term(first,c,k)]}else if is_near(c,k){near_terms(first,c,k as usize,count)}else{far_terms(first,c,k,count)}}
pub fn bostan_mori<T:Ring>(p:&[T],q:&[T],k:u64)->T{let(p,q)=cancelled(p,q);coefficient_of(p,q,k)}const CHECKED_TERMS:usize=64;
fn first_terms<'a,T:Ring>(terms:&'a[T],coefficients:&[T])->&'a[T]{let order=coefficients.len();assert!(terms.len()>=order,"too few terms");for i in(order..terms.len()).take(CHECKED_TERMS){assert!(terms[i]==dot(coefficients,terms[..i].iter().rev()),"term {} breaks the recurrence",i);}&terms[..order]}const NEAR:u64=1<<24;
fn is_near<T:Ring>(coefficients:&[T],k:u64)->bool{let order=coefficients.len();let halvings=66-(k/(order as u64+1)).leading_zeros();let jump=f64::from(halvings)*multiply_cost::<T>(order)/2.0;k<=order as u64||k<NEAR&&stepping_cost(coefficients,k as usize-order)<=jump}
fn near_terms<T:Ring>(first:&[T],coefficients:&[T],k:usize,count:usize)->Vec<T>{if let Some(given)=first.get(k..k+count){return given.to_vec();}let mut terms=first.to_vec();extend_series(&[],&denominator(coefficients),&mut terms,k+count);terms.drain(..k);terms}
fn advance<T:Ring>(first:&[T],coefficients:&[T],power:&[T])->Vec<T>{let reversed:Vec<T> =power.iter().rev().cloned().collect();let order=coefficients.len();let start=order.saturating_sub(1);multiply(&reversed,&near_terms(first,coefficients,0,2*order),start..start+order)}
fn terms_by_power<T:Ring>(first:&[T],coefficients:&[T],k:u64,count:usize)->Vec<T>{let power=PolyModulus::new(coefficients).power(k);near_terms(&advance(first,coefficients,&power),coefficients,0,count)}
fn generating_function<T:Ring>(first:&[T],coefficients:&[T])->(Vec<T>,Vec<T>){let q=denominator(coefficients);(multiply(first,&q,0..first.len()),q)}
fn cancelled<'a,T:Ring>(mut p:&'a[T],mut q:&'a[T])->(&'a[T],&'a[T]){while q.len()>1&&q[0]==zero()&&(p.is_empty()||p[0]==zero()){(p,q)=(p.get(1..).unwrap_or(&[]),&q[1..]);}(p,q)}
pub fn series<T:Ring>(p:&[T],q:&[T],count:usize)->Vec<T>{let(p,q)=cancelled(p,q);let scale=q.first().and_then(T::inverse).expect("q[0] must have an inverse");let[p,q]=[p,q].map(|a|scaled(&a[..a.len().min(count+1)],scale.clone()));let mut terms=vec![];extend_series(&p,&q,&mut terms,count);terms}const SHORT_AGAINST_ONE:usize=21;const SHORT_DENOMINATOR:usize=88;
fn low_bits(k:u64,count:u32)->Vec<bool>{(0..count).map(|i|k>>i&1==1).collect()}
fn halve_fraction<T:Ring>(p:&mut Vec<T>,q:&mut Vec<T>,bits:&[bool]){let(mut p_len,q_len)=(p.len(),q.len());let len=p_len.max(q_len);let halving=Halving::new::<T>(len);let[mut top,mut bottom]=[&mut*p,&mut*q].map(|a|halving.full.polynomial(&std::mem::take(a)));for(step,&odd)in bits.iter().enumerate(){if step>0{for spectrum in[&mut top,&mut bottom]{halving.double::<T>(spectrum,len,step+1==bits.len());}}halving.halve_numerator(&mut top,&bottom,odd);halving.halve_denominator(&mut bottom);p_len=(p_len+q_len)/2;}*p=halving.half.restore(&mut top,0..p_len);*q=halving.half.restore(&mut bottom,0..q_len);}
fn halve_down<T:Ring>(mut p:Vec<T>,mut q:Vec<T>,mut k:u64)->T{let short=if primes_taken::<T>()==1{SHORT_AGAINST_ONE}else{SHORT_DENOMINATOR};loop{let reach=k.min(1<<30)as usize+1;p.truncate(reach);q.truncate(reach);if q.len()<=short{return bostan_mori_quadratic(&p,&q,k);}let steps=if p.len()>2*q.len(){1}else{64-(k/q.len()as u64).max(1).leading_zeros()};halve_fraction(&mut p,&mut q,&low_bits(k,steps));k>>=steps;}}
fn bostan_mori_quadratic<T:Ring>(p:&[T],q:&[T],mut k:u64)->T{let mut p=p.to_vec();let mut q=q.to_vec();let mut mirrored=q.clone();let mut old=vec![];while k>0{if k<q.len()as u64{q.truncate(k as usize+1);mirrored.truncate(q.len());}for(i,(to,c))in mirrored.iter_mut().zip(&q).enumerate(){*to=if i%2==1{-c.clone()}else{c.clone()};}std::mem::swap(&mut p,&mut old);p.resize(((old.len()+q.len())as u64).min(k.saturating_add(2))as usize/2,zero());for(i,c)in p.iter_mut().enumerate(){*c=product_coefficient(&old,&mirrored,2*i+k as usize%2);}for i in 0..q.len(){q[i]=dot_reversed(&q[i..],&mirrored[..=i]);mirrored[i]=mirrored[i].clone()+mirrored[i].clone();}k/=2;}let scale=q.first().and_then(T::inverse).expect("q[0] must have an inverse");p.first().map_or(zero(),|c|c.clone()*scale)}use std::array::from_fn;const UNROLLED:usize=12;
#[inline(always)]fn unreduced<const N:usize>(a:&[u64;N],mirrored:&[u64;N],at:usize,count:usize)->u64{let mut sum=if at<N{a[at]}else{0};for j in 1..N{if j<count&&j<=at&&at-j<N{sum+=mirrored[j]*a[at-j];}}sum}
fn unrolled<const N:usize>(m:Modulus,p:&[u64],q:&[u64],mut k:u64)->u32{let(mut p,mut q):([u64;N],[u64;N])=(from_fn(|j|p[j]),from_fn(|j|q[j]));while k>0{let mirrored=from_fn(|j|if j%2==1{u64::from(m.value)-q[j]}else{q[j]});let odd=(k%2).wrapping_neg();let shifted=from_fn(|j|(p[j]&odd)|(p[(j+N-1)%N]&!odd));let old_q=q;for i in 1..N{p[i-1]=m.reduce(unreduced(&shifted,&mirrored,2*i-1,N)).into();}for i in 1..N{q[i]=m.reduce(2*unreduced(&old_q,&mirrored,2*i,i)+mirrored[i]*old_q[i]).into();}k/=2;}p[0]as u32}
fn nth_term_unrolled<T:Ring>(first:&[T],coefficients:&[T],k:u64)->Option<T>{let order=first.len();if order==0||order>UNROLLED||!sums_fit::<T>(order){return None;}let mut p=[0;UNROLLED+1];let mut q=[1;UNROLLED+1];for i in 0..order{let predicted=if i==0{T::raw(0)}else{product_coefficient(first,coefficients,i-1)};p[i]=(first[i].clone()-predicted).residue();q[i+1]=(-coefficients[i].clone()).residue();}let methods=[unrolled::<2>,unrolled::<3>,unrolled::<4>,unrolled::<5>,unrolled::<6>,unrolled::<7>,unrolled::<8>,unrolled::<9>,unrolled::<10>,unrolled::<11>,unrolled::<12>,unrolled::<13>,];Some(T::raw(methods[order-1](Modulus::new(modulus_of::<T>()as u32),&p,&q,k)))}const POWERED:usize=24;
fn terms_from_bits<T:Ring>(first:&[T],q:&[T],bits:&[bool],top:usize,count:usize)->Vec<T>{let order=first.len();let deepest=|v:&[T]|[vec![zero();order],reciprocal(v,top+1)].concat().split_off(top+1);let mut window=reciprocal_window(&Halving::new::<T>(q.len()),q,bits,deepest);let end=order-1+count.min(order);extend_by_blocks(&[],q,&mut window,end);let mut terms=product(&product(first,q,0..order),&window,order-1..end);extend_by_blocks(&[],q,&mut terms,count);terms}
fn terms_by_halving<T:Ring>(first:&[T],coefficients:&[T],k:u64,count:usize)->Vec<T>{let steps=64-(k/first.len()as u64).leading_zeros().max(1);terms_from_bits(first,&denominator(coefficients),&low_bits(k,steps),(k>>steps)as usize,count)}
fn reciprocal_window<T:Ring>(halving:&Halving,q:&[T],bits:&[bool],deepest:impl Fn(&[T])->Vec<T>)->Vec<T>{let mut levels=vec![];let last=halving.steps(q,bits.len(),|level|levels.push(level.clone()));levels.into_iter().zip(bits).rfold(deepest(&last),|window,(level,&odd)|halving.undo(level,&window,odd))}
fn is_digits(text:&str)->bool{!text.is_empty()&&text.bytes().all(|byte|byte.is_ascii_digit())}
pub fn nth_term_decimal<T:Ring>(terms:&[T],coefficients:&[T],k:&str)->T{assert!(is_digits(k),"the index must be decimal digits");match k.parse(){Ok(k)=>nth_term(terms,coefficients,k),Err(_)=>dot(first_terms(terms,coefficients),&PolyModulus::new(coefficients).decimal_power(k))}}
impl<T:Ring>PolyModulus<T>{fn power(&self,k:u64)->Vec<T>{if k==0||k<self.coefficients.len()as u64{return(0..self.coefficients.len()).map(|i|T::from((i as u64==k)as u64)).collect();}let half=self.power(k/2);let mut power=self.mulmod(&half,&half);if k%2==1{power.insert(0,zero());let top=power.pop().unwrap();add_scaled(power.iter_mut().rev(),&self.coefficients,&top);}power}
fn decimal_power(&self,digits:&str)->Vec<T>{match(digits.parse(),self.short_order()){(Ok(k),_)=>self.power(k),(_,Some(2))=>self.by_digits::<[T;2]>(digits).into(),(_,Some(3))=>self.by_digits::<[T;3]>(digits).into(),_=>self.by_digits(digits)}}
fn by_digits<R:Remainder<T>>(&self,digits:&str)->R{let digit_powers:Vec<R> =(0..10).map(|digit|R::of(&self.power(digit))).collect();let mut power=R::of(digit_powers[0].as_ref());for digit in digits.bytes(){let second=power.times(power.as_ref(),self);let rest=second.times(digit_powers[(digit-b'0')as usize].as_ref(),self);let fourth=second.times(second.as_ref(),self);let eighth=fourth.times(fourth.as_ref(),self);power=eighth.times(rest.as_ref(),self);}power}}
pub fn power_of_x<T:Ring>(k:u64,c:&[T])->Vec<T>{PolyModulus::new(c).power(k)}
pub fn powmod<T:Ring>(a:&[T],k:u64,c:&[T])->Vec<T>{let modulus=PolyModulus::new(c);let base=modulus.remainder(a);let mut power=modulus.power(0);for bit in(0..64-k.leading_zeros()).rev(){power=modulus.mulmod(&power,&power);if k>>bit&1==1{power=modulus.mulmod(&power,&base);}}power}const UNPREPARED:usize=256;
pub struct PolyModulus<T>{coefficients:Vec<T>,short:Option<PowerRows>,long:Option<LongModulus>}
impl<T:Ring>PolyModulus<T>{pub fn new(coefficients:&[T])->Self{let order=coefficients.len();let is_short=(1..=SHORT).contains(&order)&&sums_fit::<T>(2*order);let short=is_short.then(||PowerRows::new(coefficients));let long=if is_short{None}else{LongModulus::new(coefficients)};Self{coefficients:coefficients.to_vec(),short,long}}
fn short_order(&self)->Option<usize>{self.short.as_ref().map(|_|self.coefficients.len())}
fn remainder(&self,a:&[T])->Vec<T>{let order=self.coefficients.len();if a.len()<=order{return[a,&vec![zero();order-a.len()]].concat();}
if self.long.is_none()||order<=UNPREPARED{return mulmod_naive(a,&[T::from(1)],&self.coefficients);}let shift:Vec<T> =self.coefficients.iter().rev().cloned().collect();let mut blocks=a.chunks(order).rev();let top=self.remainder(blocks.next().unwrap_or(&[]));blocks.fold(top,|sum,block|{self.mulmod(&sum,&shift).into_iter().zip(block).map(|(x,y)|x+y.clone()).collect()})}
pub fn mulmod(&self,a:&[T],b:&[T])->Vec<T>{let order=self.coefficients.len();if a.len()!=order||b.len()!=order{return self.mulmod(&self.remainder(a),&self.remainder(b));}
if let Some(long)=&self.long{return long.mulmod(a,b);}match(&self.short,order){(Some(rows),1)=>rows.multiply::<T,1>(a,b).into(),(Some(rows),2)=>rows.multiply::<T,2>(a,b).into(),(Some(rows),3)=>rows.multiply::<T,3>(a,b).into(),(Some(rows),4)=>rows.multiply::<T,4>(a,b).into(),(Some(rows),5)=>rows.multiply::<T,5>(a,b).into(),(Some(rows),6)=>rows.multiply::<T,6>(a,b).into(),(Some(rows),7)=>rows.multiply::<T,7>(a,b).into(),(Some(rows),8)=>rows.multiply::<T,8>(a,b).into(),_=>mulmod_naive(a,b,&self.coefficients)}}}
trait Remainder<T>:AsRef<[T]>{fn order(modulus:&PolyModulus<T>)->usize;
fn of(coefficients:&[T])->Self;
fn times(&self,other:&[T],modulus:&PolyModulus<T>)->Self;}
impl<T:Ring>Remainder<T>for Vec<T>{fn order(modulus:&PolyModulus<T>)->usize{modulus.coefficients.len()}
fn of(coefficients:&[T])->Self{coefficients.to_vec()}
fn times(&self,other:&[T],modulus:&PolyModulus<T>)->Self{modulus.mulmod(self,other)}}
impl<T:Ring,const D:usize>Remainder<T>for[T;D]{fn order(_:&PolyModulus<T>)->usize{D}
#[inline(always)]fn of(coefficients:&[T])->Self{std::array::from_fn(|i|coefficients[i].clone())}
#[inline(always)]fn times(&self,other:&[T],modulus:&PolyModulus<T>)->Self{modulus.short.as_ref().expect("the order is short").multiply(self,other)}}
pub fn mulmod<T:Ring>(a:&[T],b:&[T],c:&[T])->Vec<T>{if c.len()<=UNPREPARED{mulmod_naive(a,b,c)}else{PolyModulus::new(c).mulmod(a,b)}}
pub fn mulmod_naive<T:Ring>(a:&[T],b:&[T],c:&[T])->Vec<T>{let order=c.len();let mut out=vec![zero();order.max((a.len()+b.len()).saturating_sub(1))];for i in(0..out.len()).rev(){let first=order.max(i+1);out[i]=product_coefficient(a,b,i)+dot_rows(&c[first-i-1..],&out[first..]);}out.truncate(order);out}const SHORT:usize=8;
fn sums_fit<T:Ring>(count:usize)->bool{let m=modulus_of::<T>();(1..=1<<31).contains(&m)&&m*(m-1)*count as u128<=u64::MAX.into()}
struct PowerRows{m:Modulus,rows:Vec<u32>}
impl PowerRows{fn new<T:Ring>(coefficients:&[T])->Self{let m=Modulus::new(modulus_of::<T>()as u32);let order=coefficients.len();let mut rows:Vec<u32> =coefficients.iter().rev().map(|c|c.residue()as u32).collect();for row in 1..order.saturating_sub(1){let above=(row-1)*order;let top=u64::from(rows[above+order-1]);for j in 0..order{let shifted=if j>0{rows[above+j-1]}else{0};rows.push(m.reduce(top*u64::from(rows[j])+u64::from(shifted)));}}
if order==2{rows.extend([0,1].map(|j|m.reduce(u64::from(rows[j])<<31)));}Self{m,rows}}
#[inline(always)]fn multiply<T:Ring,const D:usize>(&self,a:&[T],b:&[T])->[T;D]{let count=if D==2{2}else{D-1};let(a,b,rows)=(&a[..D],&b[..D],&self.rows[..D*count]);let mut product=[0;2*SHORT];for i in 0..D{for j in 0..D{product[i+j]+=a[i].residue()*b[j].residue();}}for row in 0..count{let top=if D==2{product[2]>>(31*row)&0x7fff_ffff}else{self.m.reduce(product[D+row]).into()};for j in 0..D{product[j]+=top*u64::from(rows[row*D+j]);}}std::array::from_fn(|j|T::raw(self.m.reduce(product[j])))}}const BLOCK:usize=2048;
fn negated<T:Ring>(a:&[T])->Vec<T>{a.iter().map(|x|-x.clone()).collect()}
fn reciprocal<T:Ring>(q:&[T],count:usize)->Vec<T>{if count<=1{return vec![T::from(1)];}let mut known=reciprocal(q,count-count/2);let factor=Factor::new(&known,known.len());let error=factor.times(q,known.len()..count);known.extend(factor.times(&negated(&error),0..error.len()));known}
fn is_stepping_quicker<T:Ring>(q:&[T],count:usize)->bool{let share=if q.len()<BLOCK{0.5}else{1.0};count<64||stepping_cost(q,count)<=share*product_cost::<T>(q.len()+count)}
fn extend_by_blocks<T:Ring>(p:&[T],q:&[T],terms:&mut Vec<T>,len:usize){let missing=len.saturating_sub(terms.len());if is_stepping_quicker(q,missing){return extend_by_steps(p,q,terms,len);}let order=q.len()-1;let block=order.max(BLOCK).min(missing);let inverse=reciprocal(q,block);terms.reserve_exact(missing);if terms.is_empty(){terms.extend(product(p,&inverse,0..block));}
if terms.len()==len{return;}let minus_q=Factor::new(&negated(q),order.min(block));let inverse=Factor::new(&inverse,order.min(block));while terms.len()<len{let(start,count)=(terms.len(),block.min(len-terms.len()));let mut numerator=minus_q.times(&terms[start-order..],order..order+order.min(count));let rest=clip(p,start..start+count);numerator.resize(numerator.len().max(rest.len()),zero());numerator.iter_mut().zip(rest).for_each(|(x,y)|*x+=y.clone());terms.extend(inverse.times(&numerator,0..count));}}
struct SeriesModulus{order:usize,reciprocal:Factor,coefficients:Factor}
impl SeriesModulus{fn new<T:Ring>(c:&[T])->Self{let order=c.len();assert!(order<=1<<22,"the order must be at most 2^22");let reversed=|a:&[T]|Factor::new(&Vec::from_iter(a.iter().rev().cloned()),order);let reciprocal=reversed(&reciprocal(&denominator(c),order-1));Self{order,reciprocal,coefficients:reversed(c)}}
fn mulmod<T:Ring>(&self,a:&[T],b:&[T])->Vec<T>{let d=self.order;let mut rest=product(a,b,0..2*d-1);let quotient=self.reciprocal.times(&rest.split_off(d),d-2..2*d-3);for(x,y)in rest.iter_mut().zip(self.coefficients.times(&quotient,0..d)){*x+=y;}rest}}
fn lags<T:Ring>(q:&[T])->Vec<usize>{(1..q.len()).filter(|&lag|q[lag]!=zero()).collect()}
fn stepping_cost<T:Ring>(q:&[T],count:usize)->f64{count as f64*(q.iter().filter(|c|**c!=zero()).count()+16)as f64}
fn extend_by_steps<T:Ring>(p:&[T],q:&[T],terms:&mut Vec<T>,len:usize){let lags=lags(q);let weights:Vec<T> =lags.iter().map(|&lag|-q[lag].clone()).collect();let is_sparse=2*lags.len()<q.len();terms.reserve_exact(len.saturating_sub(terms.len()));for n in terms.len()..len{let carried=match is_sparse{true=>dot(&weights,lags.iter().take_while(|&&lag|lag<=n).map(|lag|&terms[n-lag])),false=>-dot_reversed(&q[1..],terms)};terms.push(if n<p.len(){p[n].clone()+carried}else{carried});}}
pub fn convolve<T:Ring>(a:&[T],b:&[T])->Vec<T>{if a.is_empty()||b.is_empty(){vec![]}else{multiply(a,b,0..a.len()+b.len()-1)}}use std::ops::Range;const SCHOOLBOOK:usize=1000;
fn product_cost<T:Ring>(len:usize)->f64{let len=len as f64;let primes=primes_taken::<T>()as f64;if has_residues::<T>(){len.min(primes*(50.0+4000.0/len))*len}else{len*len}}
fn is_schoolbook_quicker<T:Ring>(shorter:usize,count:usize)->bool{shorter<=2||shorter*count<=SCHOOLBOOK*primes_taken::<T>()}
struct Factor{ntt:Ntt,degree:usize,spectrum:Spectrum}
impl Factor{fn new<T:Ring>(coefficients:&[T],span:usize)->Self{let degree=coefficients.len().max(1)-1;let longest=(4*degree+512).next_power_of_two().min(LONGEST);let ntt=Ntt::new::<T>(longest.min(degree+span).max(degree+1));Self{spectrum:ntt.polynomial(coefficients),ntt,degree}}
fn times<T:Ring>(&self,other:&[T],range:Range<usize>)->Vec<T>{let Self{ntt,degree,spectrum}=self;let size=ntt.size();if degree+other.len()<=size&&range.start<=range.end&&range.end<=size{return ntt.restore(&mut ntt.products(&[[&ntt.polynomial(other),spectrum]]),range);}let mut out=Vec::with_capacity(range.len());for start in range.clone().step_by(size-degree){let end=range.end.min(start+size-degree);let mut window=ntt.products(&[[&ntt.window(other,end),spectrum]]);out.extend(ntt.restore::<T>(&mut window,size-(end-start)..size));}out}}
fn product<T:Ring>(a:&[T],b:&[T],range:Range<usize>)->Vec<T>{let(a,b)=(clip(a,0..range.end),clip(b,0..range.end));let(short,long)=if a.len()<=b.len(){(a,b)}else{(b,a)};if is_schoolbook_quicker::<T>(short.len(),range.len()){return product_naive(long,short,range);}Factor::new(short,long.len().min(range.len())).times(long,range)}
fn product_coefficient<T:Ring>(a:&[T],b:&[T],i:usize)->T{let end=b.len().min(i+1);dot_reversed(a.get(i+1-end..).unwrap_or(&[]),&b[..end])}
fn product_naive<T:Ring>(a:&[T],b:&[T],range:std::ops::Range<usize>)->Vec<T>{range.map(|i|product_coefficient(a,b,i)).collect()}
fn denominator<T:Ring>(coefficients:&[T])->Vec<T>{std::iter::once(T::from(1)).chain(coefficients.iter().map(|c|-c.clone())).collect()}
fn significant<T:Ring>(values:&[T])->usize{values.iter().rposition(|x|*x!=zero()).map_or(0,|last|last+1)}
fn trimmed<T:Ring>(mut a:Vec<T>)->Vec<T>{a.truncate(significant(&a));a}const ODDS:u128=1_000_000;const LARGE:u64=1000;const ODDS_PER_UNKNOWN:f64=4.75;const RECENT:usize=16;
fn has_enough_spare<T:Ring>(spare:isize)->bool{let modulus=modulus_of::<T>();let mut too_small=(2..).take_while(|&p:&u128|p.pow(spare.min(20)as u32)<ODDS);spare>=2&&(!has_residues::<T>()||too_small.all(|p|modulus%p!=0))}
fn odds<T:Ring>(value:&T)->f64{let m=modulus_of::<T>();if m==0{return(0..LARGE).take_while(|&size|*value!=T::from(size)&&*value!=-T::from(size)).count()as f64+1.0;}let size=u128::from(value.residue()).min(m-u128::from(value.residue()));(if 100*size>m{m}else{size+1})as f64}
fn repeats_needed<T:Ring>(unknowns:usize)->usize{let longest=if(1..LARGE.into()).contains(&modulus_of::<T>()){20}else{unknowns.max(20)};match unknowns{0|1=>2,3=>8,_=>longest.min(2*unknowns)}}
fn tell_enough<T:Ring>(terms:&[T],spare:usize,unknowns:usize)->bool{let needed=(ODDS_PER_UNKNOWN.ln()*unknowns.max(1)as f64).min((ODDS as f64).ln());let least=1.0/repeats_needed::<T>(unknowns)as f64;let mut evidence=0.0;(terms.len()-spare..terms.len()).rev().any(|n|{let is_repeat=terms[..n].iter().rev().take(RECENT.min(unknowns+1)).any(|term|*term==terms[n]);evidence+=if is_repeat{least}else{least.max(odds(&terms[n]).min(LARGE as f64).ln()/needed)};evidence>1.0-1e-9})}
#[derive(Clone,PartialEq,Eq)]pub enum Error{Unconfirmed{order:usize,spare:isize},Unfilled{index:usize}}
impl std::fmt::Display for Error{fn fmt(&self,f:&mut std::fmt::Formatter)->std::fmt::Result{match self{Self::Unconfirmed{order,..}=>write!(f,"order {} is not confirmed: give more terms",order),Self::Unfilled{index}=>write!(f,"a rule gives way to zeros at term {}: check the brute force",index)}}}
impl std::fmt::Debug for Error{fn fmt(&self,f:&mut std::fmt::Formatter)->std::fmt::Result{std::fmt::Display::fmt(self,f)}}
impl std::error::Error for Error{}
fn with_root_one<T:Ring>(coefficients:&[T])->Vec<T>{let mut longer=vec![T::from(1)];for(j,c)in coefficients.iter().enumerate(){longer[j]+=c.clone();longer.push(-c.clone());}longer}
fn accumulate<T:Ring>(terms:&mut[T]){for i in 1..terms.len(){terms[i]=terms[i].clone()+terms[i-1].clone();}}
pub fn prefix_sums<T:Ring>(terms:&[T],coefficients:&[T])->(Vec<T>,Vec<T>){let mut sums=first_terms(terms,coefficients).to_vec();sums.push(dot(coefficients,sums.iter().rev()));accumulate(&mut sums);(sums,with_root_one(coefficients))}
struct Halving{full:Ntt,half:Ntt,further:Further}
impl Halving{fn new<T:Ring>(len:usize)->Self{let full=Ntt::new::<T>(2*len);Self{half:Ntt{block:full.block/2,..full.clone()},full,further:Default::default()}}
fn halve_numerator(&self,a:&mut Spectrum,q:&Spectrum,odd:bool){for(i,prime)in self.full.primes.iter().enumerate(){(kernels().halve_numerator)(a.part_mut(i),q.part(i),odd,&prime.inverses,prime.p);let one_half=prime.p.value/2+1;a.scales[i]=prime.p.mul(prime.product_scale(a.scales[i],q.scales[i]),one_half);}}
fn halve_denominator(&self,q:&mut Spectrum){for(i,prime)in self.full.primes.iter().enumerate(){(kernels().halve_denominator)(q.part_mut(i),prime.p);q.scales[i]=prime.product_scale(q.scales[i],q.scales[i]);}}
fn double<T:Ring>(&self,spectrum:&mut Spectrum,len:usize,is_whole:bool){if self.full.crt.is_some(){let coefficients:Vec<T> =self.half.restore(spectrum,0..len);return self.full.fill(spectrum,&coefficients,0,false);}self.further.extend(&self.half,spectrum.part_mut(0),len,is_whole);}
fn steps<T:Ring>(&self,q:&[T],count:usize,mut visit:impl FnMut(&Spectrum))->Vec<T>{let mut current=self.full.polynomial(q);for step in 0..count{if step>0{self.double::<T>(&mut current,q.len(),true);}visit(&current);self.halve_denominator(&mut current);}self.half.restore(&mut current,0..q.len())}
fn undo<T:Ring>(&self,mut q:Spectrum,window:&[T],k_is_odd:bool)->Vec<T>{let stretched=self.half.window(window,window.len());for(i,prime)in self.full.primes.iter().enumerate(){(kernels().times_stretched)(q.part_mut(i),stretched.part(i),prime.p);q.scales[i]=prime.product_scale(q.scales[i],1);}q.is_window=true;let end=self.full.size()-!k_is_odd as usize;self.full.restore(&mut q,end-window.len()..end)}}use self::product as product_in_pieces;
#[derive(Default)]struct Further;
impl Further{fn extend(&self,half:&Ntt,words:&mut[u32],_:usize,_:bool){let(count,block,prime)=(half.count,half.block,&half.primes[0]);let(known,further)=words.split_at_mut(half.size());further.copy_from_slice(known);(kernels().backward)(further,block,0,&prime.inverses);let weight=|i:usize,t:usize|prime.nodes[count/2].further[t][i];prime.mix(further,block,0..known.len(),prime.one_over(block),weight);(kernels().forward)(further,block,known.len(),&prime.roots);}}
#[derive(Default)]struct Halves;
impl Halves{fn keep(&self,_:&Ntt,_:&mut Spectrum){}
fn transform<T:Ring>(&self,ntt:&Ntt,a:&[T])->Spectrum{ntt.polynomial(a)}}use std::sync::Arc;const LONGEST:usize=1<<23;
fn has_roots(m:u128,span:usize)->bool{m<1<<30&&m as usize%span==1}
fn primes_taken<T:Ring>()->usize{if has_roots(modulus_of::<T>(),256){1}else{3}}
#[derive(Clone)]struct Spectrum{words:Buffer,start:usize,stride:usize,scales:[u32;PRIMES.len()],is_window:bool}
impl Spectrum{fn part(&self,i:usize)->&[u32]{&self.words[self.start+i*self.stride..][..self.stride]}
fn part_mut(&mut self,i:usize)->&mut[u32]{&mut self.words[self.start+i*self.stride..][..self.stride]}}
#[derive(Clone)]struct Ntt{count:usize,block:usize,primes:Vec<Arc<Prime>>,crt:Option<Crt>}
impl Ntt{fn new<T:Ring>(len:usize)->Self{assert!(len<=LONGEST,"the order must be below 2^22");let m=modulus_of::<T>();let span=len.next_power_of_two().max(64);let unit=if span<=512{span}else{span/8};let units=(len.max(1)-1)/unit+1;let count=units>>units.trailing_zeros();let block=unit<<units.trailing_zeros();if let Some(own)=has_roots(m,span).then(||Prime::cached(m as u32,units*unit)).flatten(){return Self{count,block,primes:vec![own],crt:None};}let bound=16.0*span as f64*(m as f64).powi(2);let needed=(1..).find(|&n|PRIMES[..n].iter().map(|&p|p as f64).product::<f64>()>bound).unwrap();let primes=PRIMES[..needed].iter().filter_map(|&p|Prime::cached(p,units*unit)).collect();Self{count,block,primes,crt:Some(Crt::new(m,needed))}}
fn size(&self)->usize{self.count*self.block}
fn blank(&self,size:usize)->Spectrum{let words=buffer(size*self.primes.len()+MOST_LANES);let start=(words.as_ptr()as usize/4).wrapping_neg()%MOST_LANES;Spectrum{words,start,stride:size,scales:[1;PRIMES.len()],is_window:false}}
fn polynomial<T:Ring>(&self,coefficients:&[T])->Spectrum{let mut spectrum=self.blank(self.size());self.fill(&mut spectrum,coefficients,0,false);spectrum}
fn window<T:Ring>(&self,terms:&[T],end:usize)->Spectrum{let start=end.saturating_sub(self.size());let mut spectrum=self.blank(self.size());self.fill(&mut spectrum,clip(terms,start..end),self.size()-(end-start),true);spectrum}
fn fill<T:Ring>(&self,spectrum:&mut Spectrum,values:&[T],skip:usize,is_window:bool){let(count,block,end)=(self.count,self.block,skip+values.len());spectrum.scales=[1;PRIMES.len()];spectrum.is_window=is_window;let first=(count+1).next_power_of_two()/2*block;let direct=if count==1||!is_window&&end<=first{first}else{0};let size=if 2*end<=direct{direct/2}else{direct};let padded=if direct>0{size}else{count.min(end/block+1)*block};for(i,prime)in self.primes.iter().enumerate(){let words=spectrum.part_mut(i);words[..skip].fill(0);words[end..padded].fill(0);split(&self.crt,values,prime,&mut words[skip..end]);if count>1{let nodes=&prime.nodes[count/2];let weight=|t:usize,j:usize|if is_window{nodes.lagrange[t][count-1-j]}else{nodes.powers[t][j]};prime.mix(words,block,direct..end,1,weight);}words.copy_within(..direct-size,size);(kernels().forward)(&mut words[..direct],size,0,&prime.roots);(kernels().forward)(&mut words[direct..],block,direct,&prime.roots);}}
fn restore<T:Ring>(&self,spectrum:&mut Spectrum,range:Range<usize>)->Vec<T>{let(count,block,is_window)=(self.count,self.block,spectrum.is_window);for(i,prime)in self.primes.iter().enumerate(){let crt_scale=if self.crt.is_some(){prime.crt_scales[self.primes.len()]}else{1};let scale=prime.p.mul(prime.p.mul(spectrum.scales[i],crt_scale),prime.one_over(block));let words=&mut spectrum.part_mut(i)[..count*block];(kernels().backward)(words,block,0,&prime.inverses);let nodes=&prime.nodes[count/2];let weight=|j:usize,t:usize|if is_window{nodes.powers[t][count-1-j]}else{nodes.lagrange[t][j]};prime.mix(words,block,range.start..count*block,scale,weight);}match&self.crt{Some(crt)=>crt.join(&mut spectrum.words[spectrum.start..],spectrum.stride,range),None=>read_words(&spectrum.part(0)[range])}}
fn products(&self,pairs:&[[&Spectrum;2]])->Spectrum{let[a,b]=pairs[0];let mut sum=Spectrum{is_window:a.is_window,..self.blank(self.size())};for(i,prime)in self.primes.iter().enumerate(){let parts=[pairs[0],pairs[pairs.len()-1]].map(|[a,b]|[a.part(i),b.part(i)]);(kernels().sum_products)(sum.part_mut(i),&parts[..pairs.len()],prime.p);sum.scales[i]=prime.product_scale(a.scales[i],b.scales[i]);}sum}}
fn clip<T>(values:&[T],range:Range<usize>)->&[T]{&values[range.start.min(values.len())..range.end.min(values.len())]}use std::cell::RefCell;const PRIMES:[u32;6]=[998244353,897581057,880803841,754974721,645922817,595591169];const KEPT:usize=1<<20;type Weights=[[u32;7];7];
#[derive(Default)]struct Nodes{powers:Weights,lagrange:Weights,further:Weights}
impl Nodes{fn new(p:Modulus,roots:&[u32],count:usize)->Self{let z=|t:usize|p.mul(roots[t],roots[t]);let value=|f:&[u32],x:u32|f.iter().rev().fold(0,|sum,&c|p.reduce(sum as u64*x as u64+c as u64));let mut nodes=Self::default();for t in 0..count{let mut f=vec![1];for other in(0..count).filter(|&other|other!=t){f.insert(0,0);for j in 1..f.len(){f[j-1]=p.reduce(f[j-1]as u64+f[j]as u64*(p.value-z(other))as u64);}}let scale=p.inverse(value(&f,z(t)));for j in 0..count{nodes.powers[t][j]=p.pow(z(t),j as u32);nodes.lagrange[t][j]=p.mul(f[j],scale);nodes.further[t][j]=p.mul(value(&f,z(count+j)),scale);}}nodes}}
fn root_table(p:Modulus,non_square:u32,count:usize)->Roots{let scale=|values:&mut[u32],factor:u32|(kernels().scale_values)(values,p.shoup(factor),p.value);let mut values=vec![1;count];let mut known=1;while known<count{let len=known.min(count-known);values.copy_within(..len,known);scale(&mut values[known..][..len.max(MOST_LANES)],p.pow(non_square,p.value/4/known as u32));known+=len;}let mut rests=values.clone();scale(&mut rests,p.lift(1));let quotients=rests.into_iter().map(|rest|rest.wrapping_mul(p.montgomery)).collect();Roots{p:p.value,values,quotients}}
struct Prime{p:Modulus,roots:Roots,inverses:Roots,nodes:[Nodes;4],crt_scales:Vec<u32>}
impl Prime{fn new(p:Modulus,size:usize)->Self{let non_square=(2..).find(|&x|p.pow(x,p.value/2)!=1).unwrap();let roots=root_table(p,non_square,size/2);let others=|n:usize|PRIMES[..n].iter().filter(|&&q|q!=p.value).fold(1,|product,&q|p.mul(product,q));Self{p,nodes:[1,3,5,7].map(|count|Nodes::new(p,&roots.values,count)),roots,inverses:root_table(p,p.inverse(non_square),size/2),crt_scales:(0..=PRIMES.len()).map(|n|p.inverse(others(n))).collect()}}
fn cached(p:u32,size:usize)->Option<Arc<Self>>{thread_local!(static CACHE:RefCell<Vec<Arc<Prime>>> =RefCell::default());CACHE.with(|cache|{let mut cache=cache.borrow_mut();let old=cache.iter().find(|old|old.p.value==p&&2*old.roots.values.len()>=size);if old.is_some()||!is_prime(p.into()){return old.cloned();}let least=1<<(p-1).trailing_zeros().min(12);let prime=Arc::new(Self::new(Modulus::new(p),size.max(least)));if size<=KEPT{cache.retain(|old|old.p.value!=p);cache.truncate(PRIMES.len());cache.insert(0,prime.clone());}Some(prime)})}
fn one_over(&self,size:usize)->u32{self.p.value-(self.p.value>>size.trailing_zeros())}
fn product_scale(&self,a:u32,b:u32)->u32{self.p.lift(self.p.mul(a,b))}
fn mix(&self,values:&mut[u32],size:usize,used:Range<usize>,scale:u32,weight:impl Fn(usize,usize)->u32,){let(p,count)=(self.p,values.len()/size);if count==1{return(kernels().scale_values)(&mut values[used.start/MOST_LANES*MOST_LANES..],p.shoup(p.mul(weight(0,0),scale)),p.value,);}let scale=p.lift(scale);let weights:Weights=from_fn(|i|from_fn(|j|if i.max(j)<count{p.mul(weight(i,j),scale)}else{0}));(kernels().mix_blocks)(values,size,used.end.saturating_sub(1)/size+1,&weights[used.start/size..count],p,);}}
fn read_words<T:Ring>(words:&[u32])->Vec<T>{words.iter().map(|&word|T::raw(word)).collect()}
impl WordCrt{fn new(m:u128,count:usize)->Self{let m=Modulus::new(m as u32);let primes=&PRIMES[..count];let times_others=|start:u32,p:u32|primes.iter().filter(|&&q|q!=p).fold(start,|x,&q|m.mul(x,q));let share=|&p:&u32|(m.shoup(times_others(m.reduce(1),p)),((1<<61)/p as u64)as u32);let minus_product=m.shoup(times_others(m.value-1,0));Self{m:m.value,shares:primes.iter().map(share).collect(),minus_product}}
fn join<T:Ring>(&self,words:&mut[u32],stride:usize,range:Range<usize>)->Vec<T>{let start=range.start/MOST_LANES*MOST_LANES;(kernels().join_shares)(&mut words[start..],range.end-start,stride,self);read_words(&words[range])}}type Crt=WordCrt;type Buffer=Vec<u32>;
fn buffer(len:usize)->Buffer{vec![0;len]}
fn split<T:Ring>(_:&Option<Crt>,values:&[T],_:&Prime,words:&mut[u32]){for(word,value)in words.iter_mut().zip(values){*word=value.val();}}
fn kernels()->Kernels{#[cfg(target_arch="x86_64")]if is_x86_feature_detected!("avx2"){return Kernels::on::<Avx2>();}Kernels::on::<u32>()}
struct Kernels{forward:fn(&mut[u32],usize,usize,&Roots),backward:fn(&mut[u32],usize,usize,&Roots),sum_products:fn(&mut[u32],&[[&[u32];2]],Modulus),halve_denominator:fn(&mut[u32],Modulus),halve_numerator:fn(&mut[u32],&[u32],bool,&Roots,Modulus),times_stretched:fn(&mut[u32],&[u32],Modulus),scale_values:fn(&mut[u32],Shoup,u32),mix_blocks:fn(&mut[u32],usize,usize,&[[u32;7]],Modulus),join_shares:fn(&mut[u32],usize,usize,&WordCrt),combine_rows:fn(&mut[u32],u32,&[u32],u32,Modulus)}
impl Kernels{fn on<V:Vector>()->Self{Self{forward:forward::<V>,backward:backward::<V>,sum_products:sum_products::<V>,halve_denominator:halve_denominator::<V>,halve_numerator:halve_numerator::<V>,times_stretched:times_stretched::<V>,scale_values:scale_values::<V>,mix_blocks:mix_blocks::<V>,join_shares:join_shares::<V>,combine_rows:combine_rows::<V>}}}const CACHED:usize=4096;
struct Roots{p:u32,values:Vec<u32>,quotients:Vec<u32>}
#[inline(always)]fn level<V:Vector,const BACK:bool>(values:&mut[u32],half:usize,position:usize,roots:&Roots){let width=half.max(V::LANES);let count=width/half;let(p,first)=(roots.p,position/(2*half));let roots=roots.values[first..].chunks_exact(count).zip(roots.quotients[first..].chunks_exact(count));for(blocks,(value,quotient))in values.chunks_exact_mut(2*width).zip(roots){let root=Shoup{value:V::cycle(value),quotient:V::cycle(quotient)};let is_one=value==[1];let(low,high)=blocks.split_at_mut(width);for(low,high)in low.chunks_exact_mut(V::LANES).zip(high.chunks_exact_mut(V::LANES)){let(mut x,mut y)=(V::cycle(low),V::cycle(high));if BACK{[x,y]=[x.add(y),x.add(splat(2*p)).sub(y)];}else if count>1{[x,y]=x.zip(y);}y=if is_one{shrink(y,2*p)}else{times(y,root,p)};x=shrink(x,2*p);if!BACK{[x,y]=[x.add(y),x.add(splat(2*p)).sub(y)];if half==1{[x,y]=[shrink(x,2*p),shrink(y,2*p)];}}else if count>1{[x,y]=x.unzip(y);}x.store(low);y.store(high);}}}
fn any_level<V:Vector,const BACK:bool>(values:&mut[u32],log:u32,position:usize,roots:&Roots){V::run(#[inline(always)]move||match log{0=>level::<V,BACK>(values,1,position,roots),1=>level::<V,BACK>(values,2,position,roots),2=>level::<V,BACK>(values,4,position,roots),3=>level::<V,BACK>(values,8,position,roots),4=>level::<V,BACK>(values,16,position,roots),_=>level::<V,BACK>(values,MOST_LANES.max(1<<log),position,roots)})}
fn forward<V:Vector>(values:&mut[u32],size:usize,position:usize,roots:&Roots){let part_len=size.max(CACHED);for(part,position)in values.chunks_mut(part_len).zip((position..).step_by(part_len)){if size>CACHED{any_level::<V,false>(part,size.trailing_zeros()-1,position,roots);forward::<V>(part,size/2,position,roots);}else{(0..size.trailing_zeros()).rev().for_each(|log|any_level::<V,false>(part,log,position,roots));}}}
fn backward<V:Vector>(values:&mut[u32],size:usize,position:usize,roots:&Roots){let part_len=size.max(CACHED);for(part,position)in values.chunks_mut(part_len).zip((position..).step_by(part_len)){if size>CACHED{backward::<V>(part,size/2,position,roots);any_level::<V,true>(part,size.trailing_zeros()-1,position,roots);}else{(0..size.trailing_zeros()).for_each(|log|any_level::<V,true>(part,log,position,roots));}}}
fn sum_products<V:Vector>(out:&mut[u32],pairs:&[[&[u32];2]],p:Modulus){let([a,b],second)=(pairs[0],pairs.get(1).copied());V::run(#[inline(always)]move||{for(i,out)in out.chunks_exact_mut(V::LANES).enumerate(){let sum:V=match second{Some([c,d])=>shrink(two_products(get(a,i),get(b,i),get(c,i),get(d,i),p),2*p.value),None=>montgomery(get::<V>(a,i).mul_wide(get(b,i)),p)};sum.store(out);}})}
#[inline(always)]fn store_pair<V:Vector>(values:&mut[u32],i:usize,first:V,second:V){let[plus,minus]=first.unzip(second);plus.store(&mut values[2*i*V::LANES..]);minus.store(&mut values[(2*i+1)*V::LANES..]);}
fn halve_denominator<V:Vector>(q:&mut[u32],p:Modulus){V::run(#[inline(always)]move||{for i in 0..q.len()/V::LANES/4{let first=get::<V>(q,4*i).mul_wide(get(q,4*i+1));let second=get::<V>(q,4*i+2).mul_wide(get(q,4*i+3));store_pair::<V>(q,i,montgomery(first,p),montgomery(second,p));}})}
#[inline(always)]fn twice_part<V:Vector>(a:&[u32],q:&[u32],i:usize,odd:bool,inverses:&Roots,p:Modulus)->V{let weight=if odd{splat::<V>(2*p.value).sub(get(q,2*i))}else{get(q,2*i)};let sum=two_products(get(a,2*i),get(q,2*i+1),get(a,2*i+1),weight,p);let root=Shoup{value:get(&inverses.values,i),quotient:get(&inverses.quotients,i)};if odd{times(sum,root,p.value)}else{shrink(sum,2*p.value)}}
fn halve_numerator<V:Vector>(a:&mut[u32],q:&[u32],odd:bool,inverses:&Roots,p:Modulus){V::run(#[inline(always)]move||{for i in 0..a.len()/V::LANES/4{let first=twice_part(a,q,2*i,odd,inverses,p);store_pair::<V>(a,i,first,twice_part(a,q,2*i+1,odd,inverses,p));}})}
fn times_stretched<V:Vector>(q:&mut[u32],w:&[u32],p:Modulus){V::run(#[inline(always)]move||{for(q,w)in q.chunks_exact_mut(4*V::LANES).zip(w.chunks_exact(2*V::LANES)){for(q,w)in q.chunks_exact_mut(2*V::LANES).zip(get::<V>(w,0).zip(get(w,1))){let(plus,minus)=(get(q,0),get(q,1));montgomery::<V>(w.mul_wide(minus),p).store(q);montgomery::<V>(w.mul_wide(plus),p).store(&mut q[V::LANES..]);}}})}
fn scale_values<V:Vector>(values:&mut[u32],factor:Shoup,p:u32){V::run(#[inline(always)]move||{for x in values.chunks_exact_mut(V::LANES){times_constant(V::cycle(x),factor,p).store(x);}})}
fn mix_blocks<V:Vector>(values:&mut[u32],size:usize,inputs:usize,weights:&[[u32;7]],p:Modulus){V::run(#[inline(always)]move||{let column=&mut[splat::<V>(0);7][..inputs];for at in(0..size).step_by(V::LANES){for(j,x)in column.iter_mut().enumerate(){*x=shrink(shrink(get(&values[j*size+at..],0),2*p.value),p.value);}for(block,row)in values.rchunks_mut(size).zip(weights.iter().rev()){let mut sum=column[0].mul_wide(splat(row[0]));for j in 1..inputs{sum=V::add_wide(sum,column[j].mul_wide(splat(row[j])));}shrink(shrink(montgomery::<V>(sum,p),2*p.value),p.value).store(&mut block[at..]);}}})}
#[derive(Clone)]struct WordCrt{m:u32,shares:Vec<(Shoup,u32)>,minus_product:Shoup}
fn join_shares<V:Vector>(values:&mut[u32],len:usize,stride:usize,crt:&WordCrt){let WordCrt{m,ref shares,minus_product}=*crt;V::run(#[inline(always)]move||{for at in(0..len).step_by(V::LANES){let mut multiple=splat::<V>(1<<28);let mut sum=splat::<V>(0);for(i,&(cofactor,fraction))in shares.iter().enumerate(){let y:V=get(&values[i*stride+at..],0);multiple=multiple.add(V::high(y.mul_wide(splat(fraction))));sum=shrink(sum.add(times_constant(y,cofactor,m)),m);}let multiple=V::high(multiple.mul_wide(splat(8)));shrink(sum.add(times_constant(multiple,minus_product,m)),m).store(&mut values[at..]);}})}
fn combine_rows<V:Vector>(row:&mut[u32],a:u32,other:&[u32],b:u32,p:Modulus){V::run(#[inline(always)]move||{for(x,y)in row.chunks_exact_mut(V::LANES).zip(other.chunks_exact(V::LANES)){shrink(two_products(V::cycle(x),splat(a),V::cycle(y),splat(b),p),p.value).store(x);}})}
#[inline(always)]fn splat<V:Vector>(x:u32)->V{V::cycle(&[x])}
#[inline(always)]fn get<V:Vector>(values:&[u32],i:usize)->V{V::cycle(&values[i*V::LANES..][..V::LANES])}
#[inline(always)]fn shrink<V:Vector>(x:V,bound:u32)->V{x.least(x.sub(splat(bound)))}
#[inline(always)]fn times<V:Vector>(x:V,y:Shoup<V>,m:u32)->V{let quotient=V::high(x.mul_wide(y.quotient));x.mul(y.value).sub(quotient.mul(splat(m)))}
#[inline(always)]fn times_constant<V:Vector>(x:V,y:Shoup,m:u32)->V{shrink(times(x,Shoup{value:splat(y.value),quotient:splat(y.quotient)},m),m)}
#[inline(always)]fn montgomery<V:Vector>(x:V::Wide,p:Modulus)->V{let multiple=V::mul_low(x,splat(p.montgomery));V::high(V::add_wide(x,V::mul_low(multiple,splat(p.value))))}
#[inline(always)]fn two_products<V:Vector>(a:V,b:V,c:V,d:V,p:Modulus)->V{montgomery(V::add_wide(a.mul_wide(b),c.mul_wide(d)),p)}const MOST_LANES:usize=16;
trait Vector:Copy{const LANES:usize;type Wide:Copy;
fn run(kernel:impl FnOnce());
fn cycle(values:&[u32])->Self;
fn store(self,to:&mut[u32]);
fn add(self,y:Self)->Self;
fn sub(self,y:Self)->Self;
fn mul(self,y:Self)->Self;
fn least(self,y:Self)->Self;
fn zip(self,y:Self)->[Self;2];
fn unzip(self,y:Self)->[Self;2];
fn mul_wide(self,y:Self)->Self::Wide;
fn add_wide(x:Self::Wide,y:Self::Wide)->Self::Wide;
fn mul_low(x:Self::Wide,y:Self)->Self::Wide;
fn high(x:Self::Wide)->Self;}
impl Vector for u32{const LANES:usize=1;type Wide=u64;
fn run(kernel:impl FnOnce()){kernel()}
fn cycle(values:&[u32])->u32{values[0]}
fn store(self,to:&mut[u32]){to[0]=self}
fn add(self,y:u32)->u32{self.wrapping_add(y)}
fn sub(self,y:u32)->u32{self.wrapping_sub(y)}
fn mul(self,y:u32)->u32{self.wrapping_mul(y)}
fn least(self,y:u32)->u32{self.min(y)}
fn zip(self,y:u32)->[u32;2]{[self,y]}
fn unzip(self,y:u32)->[u32;2]{[self,y]}
fn mul_wide(self,y:u32)->u64{self as u64*y as u64}
fn add_wide(x:u64,y:u64)->u64{x+y}
fn mul_low(x:u64,y:u32)->u64{(x as u32).mul_wide(y)}
fn high(x:u64)->u32{(x>>32)as u32}}
#[cfg(target_arch="x86_64")]use std::arch::x86_64::*;
#[cfg(target_arch="x86_64")]#[derive(Clone,Copy)]#[repr(C)]struct Avx2(__m256i,__m256i);
#[cfg(target_arch="x86_64")]impl Vector for Avx2{const LANES:usize=16;type Wide=[Self;2];
fn run(kernel:impl FnOnce()){#[target_feature(enable="avx2")]unsafe fn enabled(kernel:impl FnOnce()){kernel()}unsafe{enabled(kernel)}}
#[inline(always)]fn cycle(values:&[u32])->Self{let at=values.as_ptr();unsafe{let both=match values.len(){1=>_mm256_set1_epi32(values[0]as i32),2=>_mm256_set1_epi64x(at.cast::<i64>().read_unaligned()),4=>_mm256_broadcastsi128_si256(_mm_loadu_si128(at.cast())),8=>_mm256_loadu_si256(at.cast()),_=>return values[..16].as_ptr().cast::<Self>().read_unaligned()};Self(both,both)}}
#[inline(always)]fn store(self,to:&mut[u32]){unsafe{to[..16].as_mut_ptr().cast::<Self>().write_unaligned(self)}}
#[inline(always)]fn add(self,y:Self)->Self{self.each(y,_mm256_add_epi32)}
#[inline(always)]fn sub(self,y:Self)->Self{self.each(y,_mm256_sub_epi32)}
#[inline(always)]fn mul(self,y:Self)->Self{self.each(y,_mm256_mullo_epi32)}
#[inline(always)]fn least(self,y:Self)->Self{self.each(y,_mm256_min_epu32)}
#[inline(always)]fn zip(self,y:Self)->[Self;2]{[Self::zip_registers(self.0,y.0),Self::zip_registers(self.1,y.1)]}
#[inline(always)]fn unzip(self,y:Self)->[Self;2]{let(first,second)=(self.evens_and_odds(),y.evens_and_odds());[Self(first.0,second.0),Self(first.1,second.1)]}
#[inline(always)]fn mul_wide(self,y:Self)->[Self;2]{[self.each(y,_mm256_mul_epu32),self.shuffle::<0xf5>().each(y.shuffle::<0xf5>(),_mm256_mul_epu32)]}
#[inline(always)]fn add_wide(x:[Self;2],y:[Self;2])->[Self;2]{[x[0].each(y[0],_mm256_add_epi64),x[1].each(y[1],_mm256_add_epi64)]}
#[inline(always)]fn mul_low([even,odd]:[Self;2],y:Self)->[Self;2]{[even.each(y,_mm256_mul_epu32),odd.each(y,_mm256_mul_epu32)]}
#[inline(always)]fn high([even,odd]:[Self;2])->Self{let even=even.shuffle::<0xf5>();unsafe{Self(_mm256_blend_epi32(even.0,odd.0,0xaa),_mm256_blend_epi32(even.1,odd.1,0xaa))}}}
#[cfg(target_arch="x86_64")]impl Avx2{#[inline(always)]fn each(self,y:Self,instruction:unsafe fn(__m256i,__m256i)->__m256i)->Self{unsafe{Self(instruction(self.0,y.0),instruction(self.1,y.1))}}
#[inline(always)]fn shuffle<const ORDER:i32>(self)->Self{unsafe{Self(_mm256_shuffle_epi32(self.0,ORDER),_mm256_shuffle_epi32(self.1,ORDER))}}
#[inline(always)]fn zip_registers(x:__m256i,y:__m256i)->Self{unsafe{Self(_mm256_unpacklo_epi32(x,y),_mm256_unpackhi_epi32(x,y)).swap_middle_quarters()}}
#[inline(always)]fn evens_and_odds(self)->Self{let Self(x,y)=self.swap_middle_quarters().shuffle::<0xd8>();unsafe{Self(_mm256_unpacklo_epi64(x,y),_mm256_unpackhi_epi64(x,y))}}
#[inline(always)]fn swap_middle_quarters(self)->Self{unsafe{Self(_mm256_permute2x128_si256(self.0,self.1,0x20),_mm256_permute2x128_si256(self.0,self.1,0x31))}}}const VECTORISED_DOT:usize=16;
fn dot<'a,T:Ring+'a>(a:&[T],b:impl IntoIterator<Item=&'a T>)->T{let mut sum=0;for(x,y)in a.iter().zip(b){sum+=(x.residue()*y.residue())as u128;}reduced(sum)}
#[inline(always)]fn dot_rows<T:Ring>(a:&[T],b:&[T])->T{if a.len().min(b.len())<VECTORISED_DOT{dot(a,b)}else{long_dot::<T,false>(a,b)}}
#[inline(always)]fn dot_reversed<T:Ring>(a:&[T],b:&[T])->T{if a.len().min(b.len())<VECTORISED_DOT{dot(a,b.iter().rev())}else{long_dot::<T,true>(a,b)}}
#[inline(never)]fn long_dot<T:Ring,const REVERSED:bool>(a:&[T],b:&[T])->T{let len=a.len().min(b.len());let last=if REVERSED{b.len()-len}else{len-1};let mut wrapped=if len%2==1{a[len-1].residue()*b[last].residue()}else{0};let mut high=wrapped>>32;let mut add=|x:&[T],first:&T,second:&T|{let both=x[0].residue()*first.residue()+x[1].residue()*second.residue();wrapped=wrapped.wrapping_add(both);high+=both>>32;};if REVERSED{a.chunks_exact(2).zip(b.rchunks_exact(2)).for_each(|(x,y)|add(x,&y[1],&y[0]));}else{a.chunks_exact(2).zip(b.chunks_exact(2)).for_each(|(x,y)|add(x,&y[0],&y[1]));}reduced(((high as u128)<<32)+wrapped.wrapping_sub(high<<32)as u128)}
fn reduced<T:Ring>(sum:u128)->T{let low=T::from(sum as u64);if sum>>64==0{return low;}low+T::from((sum>>64)as u64)*T::from((modulus_of::<T>()as u64).wrapping_neg())}
fn scaled<T:Ring>(a:&[T],scale:T)->Vec<T>{a.iter().map(|x|x.clone()*scale.clone()).collect()}const VECTORISED_SUM:usize=8;
fn add_scaled<'a,T:Ring+'a>(a:impl IntoIterator<Item=&'a mut T>,b:&[T],scale:&T){if b.len()<VECTORISED_SUM{return a.into_iter().zip(b).for_each(|(x,y)|*x+=y.clone()*scale.clone());}let m=modulus_of::<T>()as u32;let scale=scale.residue()as u32;let ratio=(scale as f64*2f64.powi(32)/m as f64-0.5)as u32;vectorised(#[inline(always)]move||{let wrapped=|x:u32|x.min(x.wrapping_sub(m));for(x,y)in a.into_iter().zip(b){let y=y.residue()as u32;let quotient=((y as u64*ratio as u64)>>32)as u32;let product=y.wrapping_mul(scale).wrapping_sub(quotient.wrapping_mul(m));*x=T::raw(wrapped(x.residue()as u32+wrapped(product)));}})}
fn vectorised(kernel:impl FnOnce()){#[cfg(target_arch="x86_64")]if is_x86_feature_detected!("avx2"){#[target_feature(enable="avx2")]unsafe fn enabled(kernel:impl FnOnce()){kernel()}return unsafe{enabled(kernel)};}kernel()}
#[derive(Clone,Copy)]struct Modulus{value:u32,barrett:u64,montgomery:u32}
#[derive(Clone,Copy)]struct Shoup<W=u32>{value:W,quotient:W}
impl Modulus{fn new(value:u32)->Self{let newton=|x:u32,_|x.wrapping_mul(x.wrapping_mul(value).wrapping_add(2));let montgomery=if value==2{1<<31}else{(0..5).fold(1,newton)};Self{value,barrett:u64::MAX/value as u64,montgomery}}
fn reduce(self,x:u64)->u32{let quotient=((x as u128*self.barrett as u128)>>64)as u64;let rest=(x-quotient*self.value as u64)as u32;rest.min(rest.wrapping_sub(self.value))}
fn mul(self,x:u32,y:u32)->u32{self.reduce(x as u64*y as u64)}
fn pow(self,x:u32,exponent:u32)->u32{if exponent==0{return 1;}let even_part=self.pow(self.mul(x,x),exponent/2);if exponent%2==1{self.mul(even_part,x)}else{even_part}}
fn inverse(self,x:u32)->u32{self.pow(x,self.value-2)}
fn lift(self,x:u32)->u32{self.reduce((x as u64)<<32)}
fn shoup(self,value:u32)->Shoup{Shoup{value,quotient:(((value as u64)<<32)/self.value as u64)as u32}}}
fn is_prime_modulus(m:u128)->bool{thread_local!(static KNOWN:std::cell::Cell<u128> =const{std::cell::Cell::new(2)});let is_so=m==KNOWN.with(|known|known.get())||is_prime(m);if is_so{KNOWN.with(|known|known.set(m));}is_so}
fn is_prime(n:u128)->bool{n>1&&[2,3,5,7,11,13,17,19,23,29,31,37].iter().all(|&base|base==n||passes_fermat(n,base))}
fn passes_fermat(n:u128,base:u128)->bool{let mut power=1;for bit in(0..128-n.leading_zeros()).rev(){let square=power*power%n;if square==1&&power!=1&&power!=n-1{return false;}power=if(n-1)>>bit&1==1{square*base%n}else{square};}power==1}
fn modulus_of<T:Ring>()->u128{assert!(T::modulus()<=1<<31,"the modulus must be at most 2^31");T::modulus().into()}
fn has_residues<T:Ring>()->bool{modulus_of::<T>()>0}
fn is_field<T:Ring>()->bool{is_prime_modulus(modulus_of::<T>())}
fn zero<T:Ring>()->T{modulus_of::<T>();T::raw(0)}
fn inverse<T:Ring>(x:&T)->T{x.inverse().expect("the modulus must be prime")}
trait Residue:Ring{fn residue(&self)->u64{self.val().into()}
fn inverse(&self)->Option<Self>{inverse_word(self.val(),Self::modulus()).map(Self::raw)}}
impl<T:Ring>Residue for T{}
fn inverse_word(value:u32,m:u32)->Option<u32>{let(mut a,mut x)=(m,0);let(mut b,mut y)=(value,1);while b>0{(x,y)=(y,x-(a/b)as i64*y);(a,b)=(b,a%b);}(a==1).then_some(if x<0{x+m as i64}else{x}as u32)}use std::cell::Cell;use std::fmt;use std::ops::*;use std::sync::atomic::{AtomicU64,Ordering::Relaxed};
#[derive(Clone,Copy,Default,PartialEq,Eq,Hash)]pub struct Mod<const M:u32>(u32);
pub type ModInt=Mod<0>;
pub type ModInt998244353=Mod<998244353>;
pub type ModInt1000000007=Mod<1000000007>;thread_local!(static OWN:Cell<Option<(u64,u64)>> =const{Cell::new(None)});static LAST:AtomicU64=AtomicU64::new(998244353);static LAST_RATIO:AtomicU64=AtomicU64::new(u64::MAX/998244353);
fn with_ratio(m:u64)->(u64,u64){assert!(0<m&&m<=1<<31,"the modulus must be from 1 to 2^31");(m,u64::MAX/m)}type ThreadInt=ModInt;
fn with_residues<I:Copy+Into<ThreadInt>,R>(terms:&[I],m:u64,work:impl FnOnce(&[ThreadInt])->R)->R{let before=OWN.with(|own|own.replace(Some(with_ratio(m))));let result=work(&Vec::from_iter(terms.iter().map(|&term|term.into())));OWN.with(|own|own.set(before));result}
impl ModInt{pub fn set_modulus(m:u32){let(m,ratio)=with_ratio(m.into());OWN.with(|own|own.set(Some((m,ratio))));LAST.store(m,Relaxed);LAST_RATIO.store(ratio,Relaxed);}}
impl<const M:u32>Mod<M>{fn divisor()->(u64,u64){if M>0{return with_ratio(M.into());}OWN.with(Cell::get).unwrap_or_else(||(LAST.load(Relaxed),LAST_RATIO.load(Relaxed)))}
fn reduce(x:u64)->Self{let(m,ratio)=Self::divisor();if M>0{return Self((x%m)as u32);}let quotient=((x as u128*ratio as u128)>>64)as u64;Self::wrap((x-quotient*m)as u32)}
fn wrap(x:u32)->Self{Self(x.min(x.wrapping_sub(Self::modulus())))}
pub fn modulus()->u32{Self::divisor().0 as u32}
pub fn new(x:impl Into<Self>)->Self{x.into()}
pub fn raw(x:u32)->Self{Self(x)}
pub fn val(self)->u32{self.0}
pub fn pow(self,n:u64)->Self{let even_part=if n>1{(self*self).pow(n/2)}else{1.into()};if n%2==1{even_part*self}else{even_part}}
pub fn inv(self)->Self{Residue::inverse(&self).expect("division by zero, or by a value with no inverse")}}
impl<const M:u32,I:Copy+TryInto<i128>+TryInto<u128>>From<I>for Mod<M>{fn from(x:I)->Self{match TryInto::<u128>::try_into(x){Ok(x)=>Self::reduce(if x>>64==0{x}else{x%Self::modulus()as u128}as u64),Err(_)=>-Self::new(x.try_into().map_or(0,i128::unsigned_abs))}}}
impl<const M:u32>From<&Self>for Mod<M>{fn from(x:&Self)->Self{*x}}
impl<const M:u32>std::str::FromStr for Mod<M>{type Err=std::num::ParseIntError;
fn from_str(text:&str)->Result<Self,Self::Err>{text.parse::<i128>().map(Self::new)}}
impl<const M:u32>fmt::Display for Mod<M>{fn fmt(&self,f:&mut fmt::Formatter)->fmt::Result{self.0.fmt(f)}}
impl<const M:u32>fmt::Debug for Mod<M>{fn fmt(&self,f:&mut fmt::Formatter)->fmt::Result{self.0.fmt(f)}}
impl<const M:u32,R:Into<Self>>AddAssign<R>for Mod<M>{fn add_assign(&mut self,x:R){*self=Self::wrap(self.0+x.into().0)}}
impl<const M:u32,R:Into<Self>>SubAssign<R>for Mod<M>{fn sub_assign(&mut self,x:R){*self+=-x.into()}}
impl<const M:u32,R:Into<Self>>MulAssign<R>for Mod<M>{fn mul_assign(&mut self,x:R){*self=Self::reduce(self.0 as u64*x.into().0 as u64)}}
impl<const M:u32,R:Into<Self>>DivAssign<R>for Mod<M>{fn div_assign(&mut self,x:R){self.mul_assign(x.into().inv())}}
impl<const M:u32,R:Into<Self>>Add<R>for Mod<M>{type Output=Self;
fn add(mut self,x:R)->Self{self+=x;self}}
impl<const M:u32,R:Into<Self>>Sub<R>for Mod<M>{type Output=Self;
fn sub(mut self,x:R)->Self{self-=x;self}}
impl<const M:u32,R:Into<Self>>Mul<R>for Mod<M>{type Output=Self;
fn mul(mut self,x:R)->Self{self*=x;self}}
impl<const M:u32,R:Into<Self>>Div<R>for Mod<M>{type Output=Self;
fn div(mut self,x:R)->Self{self/=x;self}}
impl<const M:u32>Neg for Mod<M>{type Output=Self;
fn neg(self)->Self{Self::wrap(Self::modulus()-self.0)}}
impl<const M:u32,R:Into<Mod<M>>>Add<R>for&Mod<M>{type Output=Mod<M>;
fn add(self,x:R)->Mod<M>{*self+x}}
impl<const M:u32,R:Into<Mod<M>>>Sub<R>for&Mod<M>{type Output=Mod<M>;
fn sub(self,x:R)->Mod<M>{*self-x}}
impl<const M:u32,R:Into<Mod<M>>>Mul<R>for&Mod<M>{type Output=Mod<M>;
fn mul(self,x:R)->Mod<M>{*self*x}}
impl<const M:u32,R:Into<Mod<M>>>Div<R>for&Mod<M>{type Output=Mod<M>;
fn div(self,x:R)->Mod<M>{*self/x}}
impl<const M:u32>Neg for&Mod<M>{type Output=Mod<M>;
fn neg(self)->Mod<M>{-*self}}
impl<const M:u32,R:Into<Self>>std::iter::Sum<R>for Mod<M>{fn sum<I:Iterator<Item=R>>(all:I)->Self{all.fold(Self(0),Add::add)}}
impl<const M:u32,R:Into<Self>>std::iter::Product<R>for Mod<M>{fn product<I:Iterator<Item=R>>(all:I)->Self{all.fold(1.into(),Mul::mul)}}
pub trait Ring:Copy+Eq+fmt::Debug+From<u64>+AddAssign+Add<Output=Self>+Sub<Output=Self>+Mul<Output=Self>+Neg<Output=Self>{fn modulus()->u32;
fn val(self)->u32;
fn pow(self,n:u64)->Self;
fn raw(x:u32)->Self;}
impl<const M:u32>Ring for Mod<M>{fn modulus()->u32{Self::modulus()}
fn val(self)->u32{self.0}
fn pow(self,n:u64)->Self{self.pow(n)}
fn raw(x:u32)->Self{Self(x)}}}
