/**
 * Forms of one given name, a name to a line: English, German, French, Portuguese, Spanish, Italian,
 * Dutch, Nordic, Slavic, Hungarian and Latin, with short forms and the abbreviations of registers.
 * Written folded. A form may be on several lines, and need not be listed if it differs from a
 * listed one only in spelling.
 */
export const GIVEN_NAME_FORMS: readonly string[] = `
abraham abram abe abrahamus abraao bram avram
adalbert adalbertus wojciech vojtech adelbert
adam adao adan adamo adamus
adolph adolphe adolfo adolphus dolf
adrian adrien adriano adrianus adriaan arie hadrian
albert albrecht alberto albertus bert bertie al
alexander alexandre alejandro alessandro aleksandr aleksander alex alec alick sandy sander sasha sandor alastair alasdair oleksandr
alexis alexei alexey alexius aleixo alejo alessio alexios
alfred alfredo alf alfie fred freddie
alphonse alfonso afonso alonso alfons alphonsus alphonso
ambrose ambroise ambrosius ambrosio ambrogio
amadeus amedee amadeo amedeo gottlieb theophil theophile theophilus bogumil
andrew andreas andre andres andrea andries anders andrzej andrei andrey ondrej andras andy drew
anthony antoine antonio antonius anton antoon antoni antonin antal tony teunis
archibald archie archambaud
arnold arnaud arnaldo arnoldus arend arnout arndt
arthur arturo arturus art artie
august augustus auguste augusto gus
augustine augustin augustinus agostinho agustin agostino austin
baldwin baudouin balduin boudewijn balduino baldovino
balthasar baltasar baldassare balzer
bartholomew bartholomaus bartholomeus barthelemy bartolomeu bartolome bartolomeo bartlomiej bartel bart
basil basile basilio basilius vasili vasily wasyl
benedict benedikt benoit bento benito benedetto benedictus bengt bennet
benjamin ben benny benj benjamim beniamino
bernard bernhard bernardo bernardus bernd berend barend bernie barney
bertram bertrand beltran bert bertie
casimir kazimierz casimiro
caspar gaspar gaspard gaspare jasper kacper jesper
charles karl carlos carlo carolus karel karol karoly charlie charley chas chuck
christian chretien cristiano christianus christiaan krystian karsten chris
christopher christoph christophe cristovao cristobal cristoforo christophorus christoffel krzysztof kit chris xpher stoffel
claude claudius claudio
clement clemens clemente kliment
conrad conrado corrado conradus koenraad kurt kunz cord
constantine constantin constantino costantino constantinus konstanty konstantinos
cornelius cornelis corneille cornelio kees
daniel daniele danilo dan danny danl
david davide dave davy dafydd
dennis denis dionysius dinis dionisio
dmitri dimitri demetrius dmitry demetrio dymitr dmitrii
dominic dominique domingos domingo domenico dominicus
donald don donnie domnall
edmund edmond edmundo edmundus ned ted ed eamon
edward eduard edouard eduardo duarte edoardo edwardus edvard ned ted teddy ed eddie edw
elias elijah elie ilya elia
emil emile emilio aemilius
emmanuel manuel manoel emanuele immanuel
eric erich erico ericus
ernest ernst ernesto ernestus ernie
eugene eugen eugenio eugenius evgeni yevgeny eugeniusz gene
ferdinand fernando fernao hernando ferdinando ferdinandus fernand ferrante
francis franz francois francisco francesco franciscus frans franciszek frantisek ferenc frank paco fras
frederick friedrich frederic frederico federico fridericus fredrik fryderyk bedrich fritz frits fred freddie freddy fredk
gabriel gabriele gavriil gabor
geoffrey jeffrey geoffroy godfrey gottfried godefroy godofredo goffredo godefridus godfried jeff geoff
george georg georges jorge giorgio georgius joris jurgen jorg jerzy jiri yuri georgi gyorgy goran geo
gerard gerhard gerardo gerardus gerrit geert gerd gert
gilbert gilberto gijsbert giselbert gil bert
giles gilles aegidius egidio gil
gregory gregor gregoire gregorio gregorius grzegorz grigori greg
gustav gustave gustavo gustavus gustaf gus
guy guido vitus veit
harold harald haroldo harry hal
henry heinrich henri henrique enrique enrico henricus hendrik hendricus henrik henryk jindrich harry hal hank heinz henk hinrich hy
herbert heribert herberto herb bert bertie
herman hermannus armand armando harmen harm
hugh hugo hugues ugo huw
humbert umberto
ignatius ignaz ignace inacio ignacio ignazio ignacy
isaac izaak isacco ike
james jacob jacques jacobus jaime tiago diego giacomo jacopo jakub yakov iacobus jaap jim jimmy jamie jas jake seamus hamish
jerome hieronymus jeronimo girolamo jeroen
joachim joaquim joaquin gioacchino jochen achim
john johann johannes jean joao juan giovanni joannes ioannes jan johan hans ivan ioann janos jens jon sean ian iain jack johnny jno ioannis
jonathan jon jonatan
joseph jose giuseppe josephus jozef iosif osip joe joey jos sepp pepe
joshua josue josh
julius jules julio giulio juliusz gyula
julian julien juliao giuliano julianus
ladislaus ladislas laszlo wladyslaw vladislav ladislav ladislao
lawrence laurence lorenz laurent lourenco lorenzo laurentius laurens lars wawrzyniec larry laurie
leo leon leao leone lev
leonard leonhard leonardo leonardus leendert len
leopold leopoldo leopoldus luitpold
louis ludwig lewis luis luigi ludovico ludovicus lodewijk ludwik ludvik lajos ludovic lou
luke lucas luc luca lukasz
mark marcus marcos marco marek
martin martinho martim martino martinus maarten marcin marton
matthew matthias matthaus mathieu mateus mateo matteo matthaeus matthijs mateusz maciej matej matyas mats matt
maurice moritz mauricio maurizio mauritius maurits morris
maximilian maximilien maximiliano massimiliano max
michael michel miguel michele michiel michal mikhail mihaly mikkel mike mick
nathaniel nathanael nathan nat nate
nicholas nikolaus nicolau nicola niccolo nicolaas nikolai nikolay mikolaj mikulas miklos niels nils klaus klaas claes nick
oliver olivier oliverio ollie
olaf olav olof ole olaus
otto othon otton odo eudes ottone
patrick patrice patricio patricius padraig pat paddy
paul paulo pablo paolo paulus pawel pavel poul
peter pierre pedro pietro petrus pieter piet piotr petr pyotr per peder piers pete
philip philippe filipe felipe filippo philippus phil
ralph raoul rudolph radulphus rolf raul rodolphe rodolfo rudolphus roelof rudi
raymond raimund raimundo ramon raimondo ray
reginald reynold reinhold renaud rinaldo reinald ronald reg reggie ron
richard ricardo riccardo ricardus ryszard dick rick richie richd
robert roberto robertus rupert ruprecht bob bobby rob robin robbie bert robt
roger rudiger rogerio ruggero rutger
samuel samuele sam sammy saml
sebastian sebastien sebastiao sebastiano bastian
sergei serge sergio sergius sergey
sigismund sigmund sigismond zygmunt segismundo
simon simao simone simeon szymon semyon
stanislaus stanislas stanislaw estanislao stanley stan
stephen stephan steven etienne stephane estevao esteban stefano stephanus szczepan stepan istvan steffen steve
theobald thibaut thibaud thibault teobaldo
theodore theodor teodoro theodorus feodor fyodor fedor theo ted teddy
theodoric dietrich thierry dirk diederik derek dieter
thomas tomas tommaso tomasz tamas foma tom tommy thos
timothy timotheus timothee timoteo timofei tim
ulrich ulric ulrico uli
valentine valentin valentim valentino valentinus walenty velten
victor vitor vittorio vic
vincent vinzenz vicente vincenzo vincentius wincenty vince
vladimir waldemar wlodzimierz volodymyr
walter gautier gauthier gualterio gualterus wouter walt wally
wenceslas wenzel wenceslaus vaclav waclaw venceslau
william wilhelm guillaume guilherme guillermo guglielmo gulielmus guilielmus wilhelmus willem vilem vilmos wim will willie willy bill billy liam wm
abigail abby abbie nabby gail
adelaide adelheid adelaida adele adela adelheidis aleida heidi addie alix
agatha agathe agueda
agnes ines inez agnese agnieszka anezka agneta aggie
alexandra alejandra alessandra alexandrine alexandrina sandra alix alex sasha
alice alicia alix alicja alison allie
amelia amalie amalia amelie emilia emilie emily millie
anne anna ann ana hannah annie anita anja antje anneke nancy nan annette
antonia antoinette antonie antonietta antonina toni
augusta auguste gussie
barbara barbe babette varvara borbala barb babs
beatrice beatrix beatriz bea beattie trixie
blanche blanca bianca branca
bridget brigitte brigida birgitta birgit britta biddy
caroline carolina karoline carola carrie lina
catherine katharina katherine kathryn catarina catalina caterina katarzyna katerina ekaterina yekaterina katalin katrin karin karen kathleen kate katie kitty kathy cathy katja trijntje catrina
cecilia cecile cecily cicely cacilie cissie
charlotte carlota carlotta lotte lottie
christina christine christiane christiana kirsten kristin krystyna kerstin stina tina chris
clara claire clare chiara
constance constanze constanza constanca costanza constantia connie
cornelia cornelie neeltje
deborah debra debbie
dorothy dorothea dorothee dorotea dorota dora dolly dot dottie dorte
edith editha edyta edie
eleanor eleonore eleonora leonor leonora elinor alienor nora nell nellie ellie
elizabeth elisabeth elisabetha isabel isabella isabelle isabeau elisabetta elzbieta elizaveta alzbeta erzsebet eliza elise elisa elsa else elsie ilse lisa liese lisbeth lijsbeth liz lizzie beth betty betsy bess bessie bella eliz elspeth
esther hester hetty
eugenia eugenie evgenia
eve eva evie
florence florentia florencia flo florrie flossie
frances franziska francoise francisca francesca franciszka fanny fran
frederica friederike frederique federica fredrika frieda
genevieve genoveva genovefa
gertrude gertrud gertrudis gertrudes geertruida geertje trude trudy gertie
hedwig hedwige edwige jadwiga edviges hedvig
helen helena helene elena ellen yelena ilona eleni lena nell nellie
henrietta henriette harriet enriqueta hendrika hattie hetty etta
irene irina irena
jacqueline jacoba jacobina jacquette
jane joan johanna jeanne joanna joana juana giovanna jana janet jean jeannette jenny jennie jannetje hanna ivana
josephine josepha josefa josefina giuseppina josie
judith judit giuditta jutta judy
julia julie giulia juliette yulia
juliana julienne juliane gillian jill
louise luise louisa luisa ludovica ludwika lovisa lou
lucy lucia lucie luzia
magdalena madeleine magdalene madeline madalena maddalena magda lena
margaret margarethe margaretha marguerite margarida margarita margherita margriet malgorzata marketa margit margot margery marjorie greta grete gretchen gretl grietje maggie meg peggy madge daisy rita margt
martha marthe marfa patty mattie
mary maria marie marija mariya maryja marja mieke maaike molly polly mae may mamie minnie maire mitzi masha
matilda mathilde mechthild mechtild mahaut maud maude mafalda machteld tilly mattie
natalia natalie nathalie natasha
paula pauline paulina paola paule
philippa philippine filipa felipa pippa
rachel raquel rachele rahel
rebecca rebekah rebeca becky
rose rosa rosina rosie roza
sarah sara sally sadie
sophia sophie sofia zofia sonia sonja zsofia
stephanie stefania estefania etiennette
susan susanna susanne suzanne susannah zuzanna sue susie sukey
theresa therese teresa theresia tereza tess tessa terry
ursula ursule orsola urszula ulla
victoria victoire vittoria vitoria vicky
wilhelmina wilhelmine guillemette guillermina willemina wilma mina minna minnie
yolande yolanda violante jolanta iolanda
`
  .trim()
  .split('\n');
