///<reference path="../common.ts" />

module Sheet.Parse {
    export class ParseException extends Exception {
        constructor(message: string, public line: number, public column: number) {
            super('(' + line + ',' + column + ') ' + message);
        }
    }

    export class Scanner {
        offset = 0;
        private marks: number[] = [];

        constructor(public text: string) { }

        mark() { this.marks.push(this.offset); }
        keep() { this.marks.pop(); }
        back() { this.offset = this.marks.pop(); }

        peek(ahead = 0) {
            if (this.offset + ahead >= this.text.length) return null;
            return this.text.charAt(this.offset + ahead);
        }

        takeWhile(allowed: string) {
            var start = this.offset;
            while (allowed.indexOf(this.peek()) != -1) this.offset++;
            return this.text.substr(start, this.offset - start);
        }

        accept(...choices: string[]) {
            this.takeWhile(' \t\r\n');
            var found: string = null;
            choices.forEach((choice: string) => {
                if (this.peek() !== choice) Pct.continue();
                found = choice;
                this.offset++;
                Pct.break();
            });
            return found;
        }

        fail(message: string) {
            var line = 0, previous = -1, next = -1;
            do {
                line++;
                previous = next;
                next = this.text.indexOf('\n', next + 1);
            } while (next != -1 && next < this.offset);
            throw new ParseException(message, line, this.offset - previous);
        }
    }
}
