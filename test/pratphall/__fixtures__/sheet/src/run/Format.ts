///<reference path="../common.ts" />

module Sheet.Format {
    export interface Format {
        apply(text: string): string;
    }

    export class Padded implements Format {
        constructor(private width: number, private filler = ' ') { }

        apply(text: string) { return str_pad(text, this.width, this.filler, STR_PAD_LEFT); }
    }

    export class Escaped implements Format {
        apply(text: string) { return text.replace('&', '&amp;').replace('<', '&lt;'); }
    }
}
